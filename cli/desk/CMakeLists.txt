function(desk_embed function root)
  list(TRANSFORM ARGN PREPEND ${root}/ OUTPUT_VARIABLE patterns)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${root} ${patterns})
  list(TRANSFORM files PREPEND ${root}/ OUTPUT_VARIABLE paths)
  add_custom_command(
    OUTPUT ${function}.cpp
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DROOT=${root} "-DFILES=${files}" -DOUTPUT=${function}.cpp -P
            ${CMAKE_CURRENT_SOURCE_DIR}/Embed.cmake
    DEPENDS ${paths} Embed.cmake
    VERBATIM)
endfunction()

desk_embed(page_files ${PROJECT_SOURCE_DIR}/cli desk/page/*.css desk/page/*.html desk/page/*.js grading/results/review.*)

shapelang_library(
  desk
  SOURCES api/call.cpp
          api/camera.cpp
          api/classes.cpp
          api/editor.cpp
          api/gradebook.cpp
          api/printing.cpp
          api/rejects.cpp
          api/review.cpp
          api/scans.cpp
          api/sharing.cpp
          api/site.cpp
          api/summary.cpp
          api/wall.cpp
          api/worksheets.cpp
          folder/assignment.cpp
          folder/cabinet.cpp
          folder/class_list.cpp
          folder/names.cpp
          folder/notes.cpp
          launch/desktop.cpp
          launch/lock.cpp
          page_files.cpp
          reading/process.cpp
          reading/supervisor.cpp
          reading/wire.cpp
          reading/worker.cpp
          writing/form.cpp
  PUBLIC shapelang::core
  PRIVATE shapelang::challenges shapelang::grading shapelang::web fmt::fmt nlohmann_json::nlohmann_json
          Threads::Threads)

install(FILES launch/shapelang-desk.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT runtime)
install(FILES ../web/page/icon.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        RENAME shapelang.svg COMPONENT runtime)

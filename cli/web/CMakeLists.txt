file(GLOB page CONFIGURE_DEPENDS page/*)
add_custom_command(
  OUTPUT assets.cpp
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/page -DOUTPUT=assets.cpp -P
          ${CMAKE_CURRENT_SOURCE_DIR}/EmbedPage.cmake
  DEPENDS ${page} EmbedPage.cmake
  VERBATIM)

shapelang_library(
  web
  SOURCES admission.cpp assets.cpp cameras.cpp challenges.cpp fields.cpp invitation.cpp picture_routes.cpp
          pictures.cpp program_routes.cpp replies.cpp routes.cpp scripts.cpp site.cpp tiles.cpp
  PUBLIC shapelang::core shapelang::track
  PRIVATE nlohmann_json::nlohmann_json shapelang::challenges shapelang::sheet)

# Three components: "runtime" is the program and "live" its modules for video and the window, each a Debian package;
# "development" is the libraries.

install(TARGETS shapelang COMPONENT runtime)
install(FILES cli/shapelang.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME shapelang
        COMPONENT runtime)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT runtime)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright COMPONENT runtime)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR}-live RENAME copyright COMPONENT live)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT runtime PATTERN "*.in" EXCLUDE)
install(DIRECTORY datasets/course datasets/examples datasets/worksheets DESTINATION ${CMAKE_INSTALL_DOCDIR}/datasets COMPONENT runtime)
# The model card has the credits that the weights inside the program owe.
install(DIRECTORY models DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT runtime FILES_MATCHING PATTERN "*.md"
        PATTERN __pycache__ EXCLUDE)

# The licences of what is linked statically go with the program.
if(SHAPELANG_OPENCV_ARCHIVES)
  foreach(package libopencv-core-dev libprotobuf-dev liblapack-dev)
    if(EXISTS /usr/share/doc/${package}/copyright)
      install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright.${package}
              COMPONENT runtime)
    endif()
  endforeach()
endif()

add_custom_command(
  OUTPUT shapelang.1.gz
  COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:shapelang> -DVERSION=${PROJECT_VERSION}
          -DTEMPLATE=${PROJECT_SOURCE_DIR}/docs/shapelang.1.in -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake
  DEPENDS shapelang docs/shapelang.1.in cmake/ManPage.cmake
  VERBATIM)
# All that is installed.
add_custom_target(product ALL DEPENDS shapelang.1.gz)
install(FILES ${PROJECT_BINARY_DIR}/shapelang.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT runtime)

install(
  TARGETS shapelang_decode shapelang_draw shapelang_lang shapelang_modules shapelang_opencv shapelang_track
          shapelang_vision
  EXPORT shapelang-targets
  ARCHIVE COMPONENT development
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/shapelang)
foreach(
  header
  lang/base/diagnostic lang/base/limits lang/base/source
  lang/diagnostic lang/limits lang/run lang/session lang/source
  lang/vm/heap lang/vm/machine lang/vm/opcode lang/vm/program lang/vm/state lang/vm/value
  vision/alphabet vision/reader vision/reading vision/modules/module vision/track/tracker
  vision/decode/document vision/decode/error vision/decode/format vision/decode/options
  vision/draw/cards vision/draw/error vision/draw/output vision/draw/overlay vision/draw/program vision/draw/transcript)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/shapelang/${folder} COMPONENT development)
endforeach()
install(FILES vision/include/shapelang.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/shapelang COMPONENT development)

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/shapelang)
install(EXPORT shapelang-targets NAMESPACE shapelang:: DESTINATION ${package_folder} COMPONENT development)
configure_package_config_file(cmake/shapelang-config.cmake.in shapelang-config.cmake
                              INSTALL_DESTINATION ${package_folder} PATH_VARS SHAPELANG_MODULE_DIR)
write_basic_package_version_file(shapelang-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/shapelang-config.cmake ${PROJECT_BINARY_DIR}/shapelang-config-version.cmake
        DESTINATION ${package_folder} COMPONENT development)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_COMPONENTS_ALL runtime live)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_NAME shapelang)
set(CPACK_DEBIAN_LIVE_PACKAGE_NAME shapelang-live)
set(CPACK_DEBIAN_LIVE_DESCRIPTION "This adds cameras, video and the window of `shapelang live`.")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Shapelang authors")
set(CPACK_DEBIAN_RUNTIME_DESCRIPTION "A child draws a program as circles, bars and polygons. Shapelang reads a
photo or a scan of it, compiles it to RPN and runs it on a stack machine.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The font of the figures' glyphs, which no library names.
set(CPACK_DEBIAN_RUNTIME_PACKAGE_DEPENDS fonts-dejavu-core)
set(CPACK_DEBIAN_LIVE_PACKAGE_DEPENDS "shapelang (= ${PROJECT_VERSION})")
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SUGGESTS "shapelang-live, xdg-utils, bash-completion, fonts-noto-core, fonts-noto-cjk")
include(CPack)

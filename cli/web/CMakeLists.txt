# The module overrides a part of the library's server whose signature changes in later versions.
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib>=0.11.4 cpp-httplib<0.15)
shapelang_module(http SOURCES http_module.cpp PRIVATE PkgConfig::HTTPLIB)

file(GLOB page CONFIGURE_DEPENDS page/*)
add_custom_command(
  OUTPUT assets.cpp
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/page -DOUTPUT=assets.cpp -P
          ${CMAKE_CURRENT_SOURCE_DIR}/EmbedPage.cmake
  DEPENDS ${page} EmbedPage.cmake
  VERBATIM)

shapelang_library(
  web
  SOURCES admission.cpp assets.cpp cameras.cpp fields.cpp guard.cpp invitation.cpp pictures.cpp replies.cpp scripts.cpp
          site.cpp tiles.cpp
  PUBLIC shapelang::core shapelang::track
  PRIVATE nlohmann_json::nlohmann_json shapelang::modules shapelang::sheet)
add_dependencies(shapelang_web shapelang_http_module)

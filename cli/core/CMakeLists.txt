pkg_check_modules(MICROHTTPD REQUIRED IMPORTED_TARGET libmicrohttpd>=0.9.75)
shapelang_module(
  http
  SOURCES http/module/deadlines.cpp http/module/exchange.cpp http/module/server.cpp http/module/socket.cpp
  PRIVATE PkgConfig::MICROHTTPD Threads::Threads)

# What the command line, grading, the live window and the web page share.
shapelang_library(
  core
  SOURCES allocator.cpp
          catalogue/locale.cpp
          catalogue/phrase.cpp
          catalogue/programs.cpp
          catalogue/text_programs.cpp
          catalogue/translations.cpp
          http/body.cpp
          http/guard.cpp
          http/server.cpp
          io/console.cpp
          io/data_url.cpp
          io/files.cpp
          io/lines.cpp
          io/log.cpp
          io/progress.cpp
          io/text.cpp
          languages.cpp
          notice.cpp
          pipeline/execution.cpp
          pipeline/in_order.cpp
          pipeline/inputs.cpp
          pipeline/readers.cpp
          pipeline/scan.cpp
          printable.cpp
          report/animation.cpp
          report/fields.cpp
          report/json.cpp
          report/step_log.cpp
          report/steps.cpp
          report/text.cpp
  PUBLIC shapelang::decode shapelang::draw shapelang::lang shapelang::vision
  PRIVATE shapelang::messages shapelang::modules fmt::fmt nlohmann_json::nlohmann_json spdlog::spdlog Threads::Threads)
add_dependencies(shapelang_core shapelang_http_module)

# What the command line, grading, the live window and the web page share.
shapelang_library(
  core
  SOURCES allocator.cpp
          catalogue/locale.cpp
          catalogue/phrase.cpp
          catalogue/programs.cpp
          catalogue/text_programs.cpp
          catalogue/translations.cpp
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
  PRIVATE shapelang::messages fmt::fmt nlohmann_json::nlohmann_json spdlog::spdlog Threads::Threads)

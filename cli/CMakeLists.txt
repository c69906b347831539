find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(spdlog REQUIRED)

# Everything but main, so that the tests can drive the commands with readings of their own.
shapelang_library(
  cli
  SOURCES app.cpp
          arguments.cpp
          catalogue/phrase.cpp
          catalogue/programs.cpp
          catalogue/text_programs.cpp
          commands/batch.cpp
          commands/cards.cpp
          commands/compile.cpp
          commands/draw.cpp
          commands/eval.cpp
          commands/grade.cpp
          commands/live.cpp
          commands/outputs.cpp
          commands/read.cpp
          commands/repl.cpp
          commands/run.cpp
          commands/serve.cpp
          commands/worksheet.cpp
          heap.cpp
          io/console.cpp
          io/data_url.cpp
          io/files.cpp
          io/lines.cpp
          io/log.cpp
          io/printable.cpp
          io/progress.cpp
          io/text.cpp
          languages.cpp
          notice.cpp
          option_groups.cpp
          option_set.cpp
          pipeline/execution.cpp
          pipeline/in_order.cpp
          pipeline/inputs.cpp
          pipeline/readers.cpp
          pipeline/scan.cpp
          report/animation.cpp
          report/fields.cpp
          report/json.cpp
          report/score.cpp
          report/step_log.cpp
          report/steps.cpp
          report/text.cpp
  PUBLIC shapelang::decode shapelang::draw shapelang::evaluator shapelang::lang shapelang::vision
  PRIVATE CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json spdlog::spdlog Threads::Threads)
set_source_files_properties(option_set.cpp PROPERTIES COMPILE_DEFINITIONS SHAPELANG_VERSION="${PROJECT_VERSION}")

add_subdirectory(grading)
target_link_libraries(shapelang_cli PRIVATE shapelang::grading)
add_subdirectory(live)
add_subdirectory(web)

shapelang_executable(shapelang SOURCES main.cpp PRIVATE shapelang::cli)

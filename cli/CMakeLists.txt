find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(spdlog REQUIRED)

foreach(folder messages core evaluator grading challenges live web desk)
  add_subdirectory(${folder})
endforeach()

# Everything but main, so that the tests can drive the commands with readings of their own.
shapelang_library(
  cli
  SOURCES app.cpp
          command_table.cpp
          commands/batch.cpp
          commands/cards.cpp
          commands/compile.cpp
          commands/desk.cpp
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
          options/option_groups.cpp
          options/option_set.cpp
  PUBLIC shapelang::core
  PRIVATE shapelang::challenges shapelang::desk shapelang::evaluator shapelang::grading shapelang::live shapelang::web
          CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json Threads::Threads)
set_source_files_properties(options/option_set.cpp PROPERTIES COMPILE_DEFINITIONS SHAPELANG_VERSION="${PROJECT_VERSION}")

shapelang_executable(shapelang SOURCES aligned_arrays.cpp main.cpp PRIVATE shapelang::cli)

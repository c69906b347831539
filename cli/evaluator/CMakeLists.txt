shapelang_library(
  evaluator
  SOURCES score.cpp score_json.cpp tally.cpp truth.cpp
  PUBLIC shapelang::core
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

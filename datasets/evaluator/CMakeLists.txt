find_package(nlohmann_json REQUIRED)

shapelang_library(
  evaluator
  SOURCES tally.cpp truth.cpp
  PUBLIC shapelang::vision
  PRIVATE shapelang::lang nlohmann_json::nlohmann_json)

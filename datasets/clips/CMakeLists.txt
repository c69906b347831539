# The generator of clips serves the tests and the benchmark, and is not installed.
if(NOT SHAPELANG_BUILD_TESTS)
  return()
endif()

find_package(OpenCV 4.6 REQUIRED COMPONENTS videoio)

shapelang_library(
  clips
  SOURCES film.cpp hand.cpp scenes.cpp
  PUBLIC shapelang::generator
  PRIVATE shapelang::draw opencv_videoio)

find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
shapelang_executable(
  shapelang-clip
  SOURCES main.cpp
  PRIVATE shapelang::clips shapelang::decode CLI11::CLI11 nlohmann_json::nlohmann_json)

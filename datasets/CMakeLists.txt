# The generator serves the tests and training, and is not installed.
if(NOT SHAPELANG_BUILD_TESTS)
  return()
endif()

find_package(OpenCV 4.6 REQUIRED COMPONENTS imgcodecs)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(GeneratorCairo REQUIRED IMPORTED_TARGET cairo)

shapelang_library(
  generator
  SOURCES generator/camera.cpp
          generator/cancelling.cpp
          generator/clutter.cpp
          generator/distortion.cpp
          generator/figures.cpp
          generator/ink.cpp
          generator/inscriptions.cpp
          generator/items.cpp
          generator/lettering.cpp
          generator/masks.cpp
          generator/materials.cpp
          generator/mixes.cpp
          generator/occluders.cpp
          generator/occlusions.cpp
          generator/outlines.cpp
          generator/page.cpp
          generator/paper.cpp
          generator/presences.cpp
          generator/programs.cpp
          generator/proposals.cpp
          generator/random.cpp
          generator/readings.cpp
          generator/records.cpp
          generator/samples.cpp
          generator/separation.cpp
          generator/sheet.cpp
          generator/skeletons.cpp
          generator/sketch.cpp
          generator/wear.cpp
  PUBLIC shapelang::vision opencv_imgcodecs
  PRIVATE nlohmann_json::nlohmann_json PkgConfig::GeneratorCairo)

shapelang_executable(
  shapelang-generate
  SOURCES generator/main.cpp
  PRIVATE shapelang::generator CLI11::CLI11 nlohmann_json::nlohmann_json)

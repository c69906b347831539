cmake_minimum_required(VERSION 3.25)
project(
  shapelang
  VERSION 0.1.0
  DESCRIPTION "Run programs that are drawn as figures on paper"
  LANGUAGES CXX)

option(SHAPELANG_BUILD_TESTS "Build the tests, and the generator of pages that they use" ${PROJECT_IS_TOP_LEVEL})
option(SHAPELANG_WERROR "Treat compiler warnings as errors" OFF)
set(SHAPELANG_SANITIZERS "" CACHE STRING "What to pass to -fsanitize=, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
include(cmake/Targets.cmake)
if(EMSCRIPTEN)
  include(cli/site/toolchain/Libraries.cmake)
endif()
include(cmake/OpenCV.cmake)
find_package(PkgConfig REQUIRED)

if(EMSCRIPTEN)
  foreach(folder lang vision vision/track cli/messages cli/site)
    add_subdirectory(${folder})
  endforeach()
  return()
endif()

find_package(Threads REQUIRED)
add_subdirectory(lang)
add_subdirectory(vision)
add_subdirectory(vision/modules)
add_subdirectory(vision/decode)
add_subdirectory(vision/draw)
add_subdirectory(vision/track)
add_subdirectory(vision/sheet)
add_subdirectory(datasets)
add_subdirectory(datasets/clips)
add_subdirectory(cli)
add_subdirectory(cli/site)
set_target_properties(shapelang PROPERTIES SHAPELANG_STATIC_OPENCV ON)

include(cmake/Install.cmake)

if(SHAPELANG_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

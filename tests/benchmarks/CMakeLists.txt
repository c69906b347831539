find_package(benchmark REQUIRED)
pkg_check_modules(CAIRO_PDF REQUIRED IMPORTED_TARGET cairo-pdf)
# ArUco moved from a contributed module into objdetect in OpenCV 4.7.
if(OpenCV_VERSION VERSION_LESS 4.7)
  set(aruco opencv_aruco)
else()
  set(aruco opencv_objdetect)
endif()

shapelang_library(benchmark_pictures SOURCES pictures.cpp PUBLIC shapelang::generator)
shapelang_executable(
  frame-benchmark
  SOURCES frame_benchmark.cpp ${PROJECT_SOURCE_DIR}/cli/aligned_arrays.cpp ${PROJECT_SOURCE_DIR}/cli/core/allocator.cpp
  PRIVATE shapelang::benchmark_pictures benchmark::benchmark ${aruco})
shapelang_executable(
  benchmark-files
  SOURCES benchmark_files.cpp
  PRIVATE shapelang::benchmark_pictures PkgConfig::CAIRO_PDF)
set_target_properties(frame-benchmark benchmark-files PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_custom_target(benchmarks DEPENDS frame-benchmark benchmark-files)

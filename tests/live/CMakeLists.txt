find_package(nlohmann_json REQUIRED)

shapelang_test(
  live
  SOURCES ../cli/command_fixture.cpp
          camera_test.cpp
          clip_test.cpp
          command_test.cpp
          lesson_test.cpp
          stream_test.cpp
          live_fixture.cpp
          tally_test.cpp
          tracker_test.cpp
          v4l2_test.cpp
          video_test.cpp
  PRIVATE shapelang::cli shapelang::clips shapelang::live nlohmann_json::nlohmann_json)

add_library(mock_v4l2 MODULE)
shapelang_configure_target(mock_v4l2 SOURCES mock_v4l2.cpp PRIVATE ${CMAKE_DL_LIBS})
add_dependencies(live_test mock_v4l2 shapelang)
set_source_files_properties(
  v4l2_test.cpp PROPERTIES COMPILE_DEFINITIONS
                           "SHAPELANG_PROGRAM=\"$<TARGET_FILE:shapelang>\";SHAPELANG_MOCK_V4L2=\"$<TARGET_FILE:mock_v4l2>\"")

add_test(NAME live.window COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/window.sh ${PROJECT_BINARY_DIR})
set_tests_properties(live.window PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300)

# ArUco is the benchmark's peer. OpenCV 4.7 moved it.
shapelang_executable(
  live-benchmark
  SOURCES live_benchmark.cpp
  PRIVATE shapelang::cli shapelang::live nlohmann_json::nlohmann_json
          $<IF:$<VERSION_LESS:${OpenCV_VERSION},4.7>,opencv_aruco,opencv_objdetect>)
set_target_properties(live-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_dependencies(benchmarks live-benchmark shapelang-clip)

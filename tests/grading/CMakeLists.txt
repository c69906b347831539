find_package(nlohmann_json REQUIRED)
pkg_check_modules(ARCHIVE REQUIRED IMPORTED_TARGET libarchive)

shapelang_library(
  classroom
  SOURCES class_set.cpp paper.cpp
  PUBLIC shapelang::generator shapelang::grading
  PRIVATE shapelang::cli nlohmann_json::nlohmann_json)

shapelang_executable(make-scans SOURCES make_scans.cpp PRIVATE shapelang::classroom)
target_compile_definitions(make-scans PRIVATE SHAPELANG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(make-scans PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_dependencies(benchmarks make-scans)

shapelang_test(
  grading
  SOURCES ../cli/command_fixture.cpp class_list_test.cpp class_test.cpp grade_test.cpp handing_in_test.cpp
          owners_test.cpp points_test.cpp scanning_test.cpp sheet_test.cpp spec_test.cpp state_test.cpp table_test.cpp
          zip.cpp
  PRIVATE shapelang::classroom shapelang::cli nlohmann_json::nlohmann_json PkgConfig::ARCHIVE)
target_compile_definitions(grading_test PRIVATE SHAPELANG_PROGRAM="$<TARGET_FILE:shapelang>"
                                                SHAPELANG_CMAKE="${CMAKE_COMMAND}")
add_dependencies(grading_test shapelang)

shapelang_fuzzer(spec SOURCES spec_fuzzer.cpp PRIVATE shapelang::grading)
shapelang_fuzzer(table SOURCES table_fuzzer.cpp PRIVATE shapelang::grading)

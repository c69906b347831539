find_package(nlohmann_json REQUIRED)
pkg_check_modules(ARCHIVE REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(PUGIXML REQUIRED IMPORTED_TARGET pugixml)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)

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
          near_miss_test.cpp owners_test.cpp points_test.cpp scanning_test.cpp sheet_test.cpp spec_test.cpp
          state_test.cpp table_test.cpp zip.cpp
  PRIVATE shapelang::classroom shapelang::cli nlohmann_json::nlohmann_json PkgConfig::ARCHIVE)
target_compile_definitions(grading_test PRIVATE SHAPELANG_PROGRAM="$<TARGET_FILE:shapelang>"
                                                SHAPELANG_CMAKE="${CMAKE_COMMAND}")
add_dependencies(grading_test shapelang)

# With the module's sources, so that the fuzzer sees which of their branches it takes.
shapelang_fuzzer(
  archive
  SOURCES archive_fuzzer.cpp ${PROJECT_SOURCE_DIR}/cli/grading/archives/module.cpp
          ${PROJECT_SOURCE_DIR}/cli/grading/archives/xlsx_reader.cpp
  PRIVATE shapelang::lang PkgConfig::ARCHIVE PkgConfig::PUGIXML PkgConfig::UCHARDET)
shapelang_fuzzer(spec SOURCES spec_fuzzer.cpp PRIVATE shapelang::grading)
shapelang_fuzzer(table SOURCES table_fuzzer.cpp PRIVATE shapelang::grading)

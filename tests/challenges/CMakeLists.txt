find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

shapelang_test(
  challenges
  SOURCES ../cli/command_fixture.cpp api_test.cpp command_test.cpp link_test.cpp
  PRIVATE shapelang::challenges shapelang::cli shapelang::grading shapelang::web fmt::fmt nlohmann_json::nlohmann_json)

shapelang_fuzzer(link SOURCES link_fuzzer.cpp PRIVATE shapelang::challenges fmt::fmt)

find_package(nlohmann_json REQUIRED)

shapelang_library(
  test_client
  SOURCES client.cpp
  PUBLIC shapelang::core Threads::Threads)

shapelang_test(
  web
  SOURCES queue_test.cpp server_test.cpp site_test.cpp
  PRIVATE shapelang::web shapelang::sheet shapelang::test_client nlohmann_json::nlohmann_json)

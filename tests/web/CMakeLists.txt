find_package(nlohmann_json REQUIRED)

shapelang_test(
  web
  SOURCES queue_test.cpp server_test.cpp site_test.cpp
  PRIVATE shapelang::web shapelang::sheet nlohmann_json::nlohmann_json)

find_package(nlohmann_json REQUIRED)

shapelang_test(
  cli
  SOURCES catalogue_test.cpp command_fixture.cpp file_test.cpp language_test.cpp picture_test.cpp
          process_test.cpp teaching_test.cpp text_test.cpp
  PRIVATE shapelang::cli nlohmann_json::nlohmann_json)
target_compile_definitions(cli_test PRIVATE SHAPELANG_PROGRAM="$<TARGET_FILE:shapelang>")
add_dependencies(cli_test shapelang)

add_test(NAME cli.messages_are_up_to_date COMMAND ${PROJECT_SOURCE_DIR}/cli/messages/update.sh --check)

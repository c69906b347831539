# The program with one more .po file. The linker takes these messages first, and so never the product's.
shapelang_messages(more_messages ${PROJECT_SOURCE_DIR}/cli/messages ${CMAKE_CURRENT_SOURCE_DIR}/messages)
shapelang_executable(
  shapelang-translated
  SOURCES ${PROJECT_SOURCE_DIR}/cli/main.cpp $<TARGET_OBJECTS:shapelang_more_messages>
  PRIVATE shapelang::cli)

# Each NAME.test.js here is the test browser.NAME. `./make.sh test` installs what they need; a build alone does not, and
# then CTest lists them as disabled.
find_program(SHAPELANG_NODE NAMES node nodejs)
file(GLOB suites CONFIGURE_DEPENDS *.test.js)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM name)
  add_test(NAME browser.${name} COMMAND ${SHAPELANG_NODE} --test ${suite})
  set_tests_properties(browser.${name} PROPERTIES ENVIRONMENT SHAPELANG_PROGRAM=$<TARGET_FILE:shapelang> TIMEOUT 600)
  if(NOT SHAPELANG_NODE OR NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/node_modules/playwright-core)
    set_tests_properties(browser.${name} PROPERTIES DISABLED ON)
  endif()
endforeach()
set_tests_properties(browser.translation PROPERTIES ENVIRONMENT SHAPELANG_PROGRAM=$<TARGET_FILE:shapelang-translated>)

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

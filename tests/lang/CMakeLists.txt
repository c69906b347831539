find_package(rapidcheck REQUIRED)

shapelang_test(
  lang
  SOURCES machine_test.cpp property_test.cpp script_test.cpp scripts.cpp syntax_test.cpp text_test.cpp
          ../draw/random_program.cpp
  PRIVATE shapelang::lang rapidcheck)

# These drive the program itself, and Python's integers are the independent ones.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
foreach(name big_integers compile_memory line_editing)
  add_test(NAME lang.${name} COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
  set_tests_properties(lang.${name} PROPERTIES ENVIRONMENT SHAPELANG=$<TARGET_FILE:shapelang>)
endforeach()
if(SHAPELANG_SANITIZERS)
  set_tests_properties(lang.compile_memory PROPERTIES DISABLED ON)
endif()

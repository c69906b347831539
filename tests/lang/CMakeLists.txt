find_package(rapidcheck REQUIRED)

shapelang_test(
  lang
  SOURCES machine_test.cpp property_test.cpp script_test.cpp scripts.cpp syntax_test.cpp text_test.cpp
          ../draw/random_program.cpp
  PRIVATE shapelang::lang rapidcheck)

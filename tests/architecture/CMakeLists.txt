find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME architecture.dependencies COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/dependencies_test.py)
set_tests_properties(architecture.dependencies PROPERTIES ENVIRONMENT CMAKE=${CMAKE_COMMAND})

foreach(check prefix package)
  add_test(NAME install.${check} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check.sh ${check} ${PROJECT_BINARY_DIR})
  # Both write the build folder's list of installed files.
  set_tests_properties(install.${check} PROPERTIES LABELS install RESOURCE_LOCK install SKIP_RETURN_CODE 77)
endforeach()

# check.sh builds the example against an installation; this only shows it to the linter.
add_library(library_example OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/example/main.cpp)
target_link_libraries(library_example PRIVATE shapelang::decode shapelang::lang shapelang::vision)

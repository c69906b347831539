find_package(GTest REQUIRED)
include(GoogleTest)

foreach(folder lang vision decode draw datasets evaluator cli fuzz install benchmarks)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

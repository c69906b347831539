find_package(GTest REQUIRED)
include(GoogleTest)

foreach(folder architecture lang vision decode draw datasets evaluator cli fuzz install benchmarks web live grading
               challenges browser)
  add_subdirectory(${folder})
endforeach()

shapelang_test(
  datasets
  SOURCES generator_test.cpp
  PRIVATE shapelang::generator shapelang::lang)

shapelang_test(
  course
  SOURCES course_test.cpp
  PRIVATE shapelang::grading)

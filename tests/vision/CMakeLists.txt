shapelang_test(
  vision
  SOURCES geometry_test.cpp layout_test.cpp page_test.cpp reading_test.cpp
  PRIVATE shapelang::generator)

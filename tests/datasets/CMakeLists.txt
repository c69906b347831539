shapelang_test(
  datasets
  SOURCES generator_test.cpp
  PRIVATE shapelang::generator shapelang::lang)

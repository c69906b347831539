shapelang_library(
  vision
  SOURCES alphabet.cpp reading.cpp
  PUBLIC shapelang::opencv)

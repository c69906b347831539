shapelang_library(
  modules
  SOURCES module.cpp
  PRIVATE ${CMAKE_DL_LIBS})
target_compile_definitions(shapelang_modules PRIVATE SHAPELANG_MODULE_DIR="${SHAPELANG_MODULE_DIR}")

pkg_check_modules(ZXING REQUIRED IMPORTED_TARGET zxing>=1.4)

shapelang_library(
  sheet
  SOURCES cover.cpp cutout.cpp frame.cpp ink.cpp locate.cpp qr.cpp rectify.cpp spread.cpp stamp.cpp tone.cpp
  PUBLIC shapelang::draw shapelang::opencv
  PRIVATE shapelang::modules shapelang::vision)

shapelang_module(qr SOURCES zxing_codec.cpp PRIVATE PkgConfig::ZXING)
target_compile_definitions(shapelang_qr_module PRIVATE ZX_USE_UTF8)
add_dependencies(shapelang_sheet shapelang_qr_module)

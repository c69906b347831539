pkg_check_modules(FIXTURE_WRITERS REQUIRED IMPORTED_TARGET libheif libtiff-4 libwebpmux)

shapelang_test(
  decode
  SOURCES bmp_test.cpp color_test.cpp document_test.cpp fixtures.cpp heic_test.cpp jpeg_test.cpp pdf_test.cpp
          png_webp_test.cpp tiff_test.cpp
  PRIVATE shapelang::decode shapelang::modules PkgConfig::SHAPELANG_CODECS PkgConfig::FIXTURE_WRITERS)

shapelang_fuzzer(
  decode
  SOURCES decode_fuzzer.cpp ${PROJECT_SOURCE_DIR}/vision/decode/codecs/pdf_scan.cpp
  PRIVATE shapelang::decode)

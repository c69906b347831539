# These are small and load quickly, so they need no module.
set(SHAPELANG_CODEC_PACKAGES libjpeg libpng libwebp libwebpdemux libexif lcms2)
set(SHAPELANG_CODEC_PACKAGES ${SHAPELANG_CODEC_PACKAGES} PARENT_SCOPE)
pkg_check_modules(SHAPELANG_CODECS REQUIRED IMPORTED_TARGET GLOBAL ${SHAPELANG_CODEC_PACKAGES})
pkg_check_modules(HEIF REQUIRED IMPORTED_TARGET libheif>=1.13)
pkg_check_modules(POPPLER REQUIRED IMPORTED_TARGET poppler-cpp)
pkg_check_modules(QPDF REQUIRED IMPORTED_TARGET libqpdf>=11)
pkg_check_modules(TIFF REQUIRED IMPORTED_TARGET libtiff-4>=4.5)

shapelang_library(
  decode
  SOURCES codecs/bmp.cpp
          codecs/jpeg.cpp
          codecs/png.cpp
          codecs/webp.cpp
          color.cpp
          document.cpp
          file_bytes.cpp
          format.cpp
          jpeg_height.cpp
          matrix_transform.cpp
          orientation.cpp
          picture.cpp
          picture_builder.cpp
  PUBLIC shapelang::opencv
  PRIVATE shapelang::modules PkgConfig::SHAPELANG_CODECS)

shapelang_module(heic SOURCES codecs/heic.cpp codecs/heic_items.cpp PRIVATE PkgConfig::HEIF)
shapelang_module(
  pdf
  SOURCES codecs/pdf.cpp codecs/pdf_jpeg.cpp codecs/pdf_scan.cpp
  PRIVATE PkgConfig::POPPLER PkgConfig::QPDF)
# Clang 19 rejects the headers of qpdf 11.3 as C++20.
set_source_files_properties(codecs/pdf_jpeg.cpp PROPERTIES COMPILE_OPTIONS "-std=c++17;-Wno-c++20-extensions")
shapelang_module(tiff SOURCES codecs/tiff.cpp PRIVATE PkgConfig::TIFF)
add_dependencies(shapelang_decode shapelang_heic_module shapelang_pdf_module shapelang_tiff_module)

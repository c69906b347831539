pkg_check_modules(PANGOCAIRO REQUIRED IMPORTED_TARGET pangocairo cairo-pdf cairo-svg)

shapelang_library(
  draw
  SOURCES cards.cpp
          figure.cpp
          jpeg.cpp
          key.cpp
          output.cpp
          overlay.cpp
          program.cpp
          render.cpp
          transcript.cpp
          wrap.cpp
  PUBLIC shapelang::vision
  PRIVATE shapelang::lang shapelang::modules PkgConfig::SHAPELANG_CODECS)

shapelang_module(cairo SOURCES cairo_renderer.cpp PRIVATE PkgConfig::PANGOCAIRO)
add_dependencies(shapelang_draw shapelang_cairo_module)

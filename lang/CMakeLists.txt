# Emscripten's toolchain has the headers in its own path, and must not be shown /usr/include.
if(NOT EMSCRIPTEN)
  find_package(Boost 1.74 REQUIRED CONFIG)
endif()
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

shapelang_library(
  lang
  SOURCES assembler/assembler.cpp
          assembler/listing.cpp
          assembler/words.cpp
          base/diagnostic.cpp
          base/quoting.cpp
          base/source.cpp
          base/unicode.cpp
          expansion.cpp
          front_ends.cpp
          funx/compiler.cpp
          funx/lexer.cpp
          funx/parser.cpp
          glyph/compiler.cpp
          glyph/lexer.cpp
          glyph/parser.cpp
          hints/loops.cpp
          hints/words.cpp
          mango/calls.cpp
          mango/compiler.cpp
          mango/declarations.cpp
          mango/expressions.cpp
          mango/lexer.cpp
          mango/parser.cpp
          mango/places.cpp
          mango/types.cpp
          run.cpp
          session.cpp
          shape/compiler.cpp
          shape/expression.cpp
          shape/lexer.cpp
          shape/names.cpp
          shape/postfix.cpp
          shape/token_stream.cpp
          text/generator.cpp
          text/parser.cpp
          text/scanner.cpp
          text/token.cpp
          vm/big_calculations.cpp
          vm/big_integer.cpp
          vm/builder.cpp
          vm/calculations.cpp
          vm/catching.cpp
          vm/display.cpp
          vm/heap.cpp
          vm/interpreter.cpp
          vm/machine.cpp
          vm/objects.cpp
          vm/state.cpp
          vm/superinstruction.cpp
          vm/superinstruction_table.cpp
          vm/value.cpp
  PRIVATE PkgConfig::UTF8PROC)
# Multiprecision is only headers, so those who link the installed library need no Boost.
target_include_directories(shapelang_lang SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
# GCC does not see that the library copies a number's own buffer only while the number fits in it.
set_source_files_properties(
  vm/big_integer.cpp PROPERTIES COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds;-Wno-stringop-overread>")

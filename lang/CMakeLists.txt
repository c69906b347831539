pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

shapelang_library(
  lang
  SOURCES assembler/assembler.cpp
          assembler/listing.cpp
          diagnostic.cpp
          run.cpp
          shape/compiler.cpp
          shape/expansion.cpp
          shape/expression.cpp
          shape/lexer.cpp
          shape/postfix.cpp
          shape/token_stream.cpp
          source.cpp
          unicode.cpp
          vm/builder.cpp
          vm/machine.cpp
  PRIVATE PkgConfig::UTF8PROC)

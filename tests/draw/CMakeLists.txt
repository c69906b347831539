shapelang_test(
  draw
  SOURCES overlay_test.cpp pdf_stream_test.cpp print_test.cpp random_program.cpp read_back_test.cpp transcript_test.cpp
  PRIVATE shapelang::decode shapelang::draw shapelang::lang)

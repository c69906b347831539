shapelang_test(
  vision
  SOURCES doubtful_work_test.cpp function_test.cpp geometry_test.cpp habit_test.cpp layout_test.cpp occlusion_test.cpp
          page_test.cpp patch_test.cpp reading_test.cpp segment_test.cpp separator_test.cpp streak_test.cpp
          tokens_test.cpp
  PRIVATE shapelang::generator)

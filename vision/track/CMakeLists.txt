shapelang_library(
  track
  SOURCES changes.cpp
          debouncer.cpp
          follower.cpp
          look.cpp
          mirror.cpp
          motion.cpp
          obstruction.cpp
          shot.cpp
          stillness.cpp
          tally.cpp
          tracker.cpp
  PUBLIC shapelang::vision
  PRIVATE shapelang::lang)

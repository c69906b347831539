shapelang_library(
  track
  SOURCES changes.cpp
          follower.cpp
          look.cpp
          mirror.cpp
          motion.cpp
          obstruction.cpp
          shot.cpp
          stillness.cpp
          tally.cpp
          tracker.cpp
          umpire.cpp
  PUBLIC shapelang::vision
  PRIVATE shapelang::lang)

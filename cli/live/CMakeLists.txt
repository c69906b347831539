find_package(OpenCV 4.6 REQUIRED COMPONENTS highgui videoio)
pkg_check_modules(X11 REQUIRED IMPORTED_TARGET x11)

shapelang_library(
  live
  SOURCES devices/cameras.cpp
          devices/devices.cpp
          feed.cpp
          interruption.cpp
          lesson.cpp
          playback.cpp
          recorder.cpp
          runner.cpp
          screen/board.cpp
          screen/panels.cpp
          screen/paper.cpp
          screen/screen.cpp
          session.cpp
          snapshot.cpp
          watcher.cpp
  PUBLIC shapelang::core shapelang::track
  PRIVATE fmt::fmt shapelang::modules Threads::Threads)

shapelang_module(video SOURCES devices/video_module.cpp PRIVATE opencv_videoio)
shapelang_module(window SOURCES devices/window_module.cpp PRIVATE opencv_highgui PkgConfig::X11)
add_dependencies(shapelang_live shapelang_video_module shapelang_window_module)

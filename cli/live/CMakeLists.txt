pkg_check_modules(FFMPEG REQUIRED IMPORTED_TARGET GLOBAL libavcodec>=59 libavformat libavutil libswscale)
pkg_check_modules(SDL REQUIRED IMPORTED_TARGET sdl2>=2.0.18)

shapelang_library(
  live
  SOURCES corrections.cpp
          devices/cameras.cpp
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
          screen/zoom.cpp
          session.cpp
          snapshot.cpp
          watcher.cpp
  PUBLIC shapelang::core shapelang::track
  PRIVATE fmt::fmt shapelang::modules Threads::Threads)

# Their libraries are larger than all the others together, so they are packaged apart.
shapelang_module(
  video
  COMPONENT live
  SOURCES devices/video/camera.cpp devices/video/camera_frames.cpp devices/video/encoder.cpp devices/video/ffmpeg.cpp
          devices/video/library.cpp devices/video/stream.cpp
  PRIVATE PkgConfig::FFMPEG)
shapelang_module(window COMPONENT live SOURCES devices/window_module.cpp PRIVATE PkgConfig::SDL)
add_dependencies(shapelang_live shapelang_video_module shapelang_window_module)

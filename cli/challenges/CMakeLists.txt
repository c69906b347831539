# Filled in while configuring, so that the linter finds it without a build.
set(course ${CMAKE_CURRENT_SOURCE_DIR}/../../datasets/course)
file(GLOB names CONFIGURE_DEPENDS RELATIVE ${course} ${course}/*/*.toml)
set(entries "")
foreach(name IN LISTS names)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${course}/${name})
  file(READ ${course}/${name} text)
  string(APPEND entries "    CourseFile{\"${name}\", R\"spec(${text})spec\"},\n")
endforeach()
configure_file(course_files.hpp.in assets/course_files.hpp @ONLY)

shapelang_library(
  challenges
  SOURCES check.cpp course.cpp levels.cpp link.cpp sheet.cpp trial.cpp
  PUBLIC shapelang::exercises
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
target_include_directories(shapelang_challenges SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets)

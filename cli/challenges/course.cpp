#include "cli/challenges/course.hpp"

#include <course_files.hpp>

#include "cli/grading/settings.hpp"

namespace shapelang::cli::challenges {
namespace {

std::vector<CourseFile> files_in(Locale locale) {
  std::vector<CourseFile> files;
  for (const CourseFile& file : kCourseFiles) {
    if (file.name.substr(0, file.name.find('/')) == locale.code()) files.push_back(file);
  }
  return files;
}

}  // namespace

std::span<const CourseFile> course_files() { return kCourseFiles; }

std::vector<CourseFile> course_files(Locale locale) {
  const std::vector<CourseFile> files = files_in(locale);
  return files.empty() ? files_in(Locale()) : files;
}

std::vector<Sheet> course(Locale locale) {
  std::vector<Sheet> sheets;
  for (const CourseFile& file : course_files(locale)) {
    sheets.push_back(without_solutions(grading::parse_spec(file.text, {grading::kAnswerSteps, locale})));
    const std::string_view name = file.name.substr(file.name.find('/') + 1);
    sheets.back().id = name.substr(0, name.find('.'));
  }
  return sheets;
}

}  // namespace shapelang::cli::challenges

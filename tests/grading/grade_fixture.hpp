#pragma once

#include <atomic>
#include <opencv2/imgproc.hpp>

#include "tests/cli/command_fixture.hpp"
#include "tests/grading/class_set.hpp"

// The two commands, with a recogniser whose readings the test decides.
namespace shapelang::cli {

namespace fs = std::filesystem;
using classroom::ClassSet;
using Words = std::vector<std::string>;

inline constexpr const char* kSpec =
    "title = 'Two'\n[[exercise]]\nprompt = 'Make 5.'\nresult = 5\n"
    "[[exercise]]\nprompt = 'Make <b>2</b>.'\nresult = 2\npoints = 0.5\n";

/// What is drawn in a box. Its value is the number of dots that stand for it.
enum Drawn : std::uint8_t { Nothing, Five, Two, Unsure, Turned, Scribble, PartlyRead };

inline vision::Reading reading_of_dots(const cv::Mat& picture) {
  cv::Mat gray;
  cv::Mat labels;
  cv::cvtColor(picture, gray, cv::COLOR_BGR2GRAY);
  const int dots = cv::connectedComponents(gray < 100, labels) - 1;
  vision::Reading reading;
  if (dots == Scribble) return reading;
  for (const char* token : dots == Two ? std::vector{"-", "3", "+", "5"} : std::vector{"2", "+", "3"}) {
    reading.figures.push_back({.token = token, .box = {{}, picture.size()}});
  }
  if (dots == PartlyRead) {
    for (vision::Figure& figure : reading.figures) figure.box = {30, 30, 50, 50};  // The first dot.
  }
  if (dots == Unsure) reading.doubts.push_back({vision::Doubt::Kind::CloseCall, 1});
  if (dots == Turned) reading.quarter_turns = 2;
  vision::spell_out(reading);
  return reading;
}

inline void draw_dots(cv::Mat3b& paper, cv::Point2f at, Drawn drawn) {
  for (int dot = 0; dot < drawn; ++dot) {
    cv::circle(paper, (at + cv::Point2f(20 + 15.0F * dot, 15)) * classroom::scale_of(paper), 30, {}, cv::FILLED);
  }
}

class Grade : public CommandTest {
 protected:
  void SetUp() override {
    CommandTest::SetUp();
    put("two.toml", kSpec);
    put("class.csv", "id,name\n007,Pupil A\n7,Pupil B\n8,Pupil C\n");
    recognize = [this](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
      ++boxes_read;
      return reading_of_dots(picture);
    };
  }

  static ClassSet class_set() { return {{"two.toml", "--roster", "class.csv"}, "sheets.pdf"}; }

  static cv::Mat3b filled(const ClassSet& set, std::size_t page, const std::vector<Drawn>& answers) {
    cv::Mat3b paper = set.paper(page);
    for (std::size_t box = 0; box < answers.size(); ++box)
      draw_dots(paper, set.pages[page].boxes[box].place.tl(), answers[box]);
    return paper;
  }

  static void scan(const fs::path& path, const cv::Mat3b& paper) { put(path, vision::encode_jpeg(paper, 80)); }

  static void scan_all(const fs::path& path, const std::vector<cv::Mat3b>& papers) {
    auto next = papers.begin();
    classroom::write_scans(path, 80, [&] { return next == papers.end() ? std::nullopt : std::optional(*next++); });
  }

  static cv::Mat3b free_page(Drawn drawn) {
    cv::Mat3b paper(1170, 827, cv::Vec3b::all(255));
    for (int dot = 0; dot < drawn; ++dot) cv::circle(paper, {150 + 100 * dot, 300}, 30, {}, cv::FILLED);
    return paper;
  }

  Reply grade(Words words) const {
    words.insert(words.begin(), {"grade", "two.toml", "-o", "marks", "--json"});
    return call(words);
  }

  static std::string plain(std::string json) {
    std::erase(json, '"');
    return json;
  }
  static std::string verdicts(const Reply& reply) { return plain(reply.at("/verdict")); }

  std::atomic<int> boxes_read = 0;
};

}  // namespace shapelang::cli

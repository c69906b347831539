// Makes composite scans of datasets/worksheets/loops.toml: the example pile, or a large one for the benchmark.

#include <iostream>
#include <opencv2/imgproc.hpp>

#include "cli/core/io/files.hpp"
#include "tests/grading/class_set.hpp"

namespace shapelang::classroom {
namespace {

namespace fs = std::filesystem;

constexpr const char* kSpec = SHAPELANG_SOURCE_DIR "/datasets/worksheets/loops.toml";
constexpr const char* kRoster = SHAPELANG_SOURCE_DIR "/datasets/worksheets/class.csv";

cv::Mat3b filled_in(const ClassSet& set, std::size_t page, std::size_t answers, Random& random) {
  cv::Mat3b paper = set.paper(page);
  for (const auto& [exercise, box] : set.pages[page].boxes) {
    const std::string& program = sample_answer(exercise, answers).program;
    if (!program.empty()) write_in(paper, box, legible_handwriting_of(program, random), {random.between(0, 8), 0});
  }
  return paper;
}

/// Four pupils through a scanner with a blank back, one photographed late, one absent, and one on a spare copy.
void make_example(const fs::path& folder) {
  constexpr int kQuality = 45;
  Random random(1);
  const fs::path blanks = folder / "blanks.pdf";
  const ClassSet set({kSpec, "--roster", kRoster}, blanks);
  const ClassSet spare({kSpec, "--copies", "1"}, blanks);
  fs::remove(blanks);

  std::vector<cv::Mat3b> pile;
  for (const std::size_t page : {2, 0, 3, 1}) pile.push_back(filled_in(set, page, page, random));
  tear_off(pile[0], vision::sheet::Corner::TopLeft);
  // One pupil ran out of room.
  write_in(pile[3], set.pages[1].boxes[3].place, handwriting_of("0", random), {175, 20});
  pile.emplace_back(pile[0].size(), cv::Vec3b::all(255));
  pile.push_back(filled_in(spare, 0, 5, random));
  const float scale = scale_of(pile.back());
  cv::putText(pile.back(), "Pupil 7", cv::Point2f(52, 27) * scale, cv::FONT_HERSHEY_SCRIPT_SIMPLEX, 0.26 * scale,
              {120, 50, 30}, 2, cv::LINE_AA);
  std::size_t done = 0;
  write_scans(folder / "scanner.pdf", kQuality, [&]() -> std::optional<cv::Mat3b> {
    if (done == pile.size()) return std::nullopt;
    const float degrees = random.between(-1.5F, 1.5F) + (done == 2 ? 180 : 0);
    return captured(pile[done++], {.degrees = degrees, .print_scale = 0.96F, .zoom = 0.75F, .blur = 0.4F, .noise = 1},
                    random);
  });
  const cv::Mat3b photo = captured(filled_in(set, 4, 4, random),
                                   {.degrees = 97, .lean = 0.15F, .curl = 1.5F, .zoom = 0.9F, .noise = 1}, random);
  cli::write_file(folder / "late-photo.jpg", vision::encode_jpeg(photo, kQuality));
}

/// Every page is another pupil's, and every answer is drawn anew. Beside the PDF goes what each answer should get.
void make_pile(const fs::path& pdf, std::size_t pages, std::uint64_t seed) {
  constexpr int kQuality = 75;
  Random random(seed);
  const ClassSet set({kSpec, "--copies", std::to_string(pages)}, fs::path(pdf).replace_extension(".blank.pdf"));
  std::string truth;
  std::size_t page = 0;
  write_scans(pdf, kQuality, [&]() -> std::optional<cv::Mat3b> {
    if (page == pages) return std::nullopt;
    cv::Mat3b paper = set.paper(page);
    for (const auto& [exercise, box] : set.pages[page].boxes) {
      const SampleAnswer& answer = sample_answer(exercise, page);
      truth += set.pages[page].student + ',' + std::to_string(exercise) + ',' + answer.verdict + '\n';
      if (answer.program.empty()) continue;
      write_in(paper, box, handwriting_of(answer.program, random, vision::Alphabet::Inscribed, true),
               {random.between(0, 8), 0});
    }
    const float degrees = random.between(-1.5F, 1.5F) + (page++ % 5 == 4 ? 180 : 0);
    return captured(paper, {.degrees = degrees, .print_scale = 0.97F}, random);
  });
  cli::write_file(fs::path(pdf).replace_extension(".truth"), truth);
}

}  // namespace
}  // namespace shapelang::classroom

int main(int count, char** arguments) {
  try {
    const std::vector<std::string> words(arguments, arguments + count);
    if (words.size() == 3 && words[1] == "example") {
      shapelang::classroom::make_example(words[2]);
    } else if (words.size() == 5 && words[1] == "pile") {
      shapelang::classroom::make_pile(words[2], std::stoul(words[3]), std::stoull(words[4]));
    } else {
      throw std::invalid_argument("usage: make-scans example FOLDER, or make-scans pile OUT.pdf PAGES SEED");
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}

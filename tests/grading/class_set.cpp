#include "tests/grading/class_set.hpp"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "cli/app.hpp"
#include "cli/core/printable.hpp"

namespace shapelang::classroom {
namespace {

vision::Document print(std::vector<std::string> words, const std::filesystem::path& pdf,
                       std::vector<PrintedPage>& pages) {
  words.insert(words.begin(), {"worksheet", "--json", "--language", "en", "-o", pdf.string()});
  std::string out;
  std::string err;
  const cli::Console console{
      nullptr, {[&](std::string_view text) { out += text; }}, {[&](std::string_view text) { err += text; }}};
  if (cli::run_app(words, console, nullptr) != cli::ExitCode::Done) throw std::runtime_error(err);
  for (const std::string_view line : cli::lines_of(out)) {
    const auto box = nlohmann::json::parse(line);
    const std::array<float, 4> place = box.at("box_mm");
    pages.resize(box.at("page"));
    pages.back().student = box.at("student");
    pages.back().boxes.push_back({box.at("exercise"), {place[0], place[1], place[2], place[3]}});
  }
  return vision::Document::open(pdf);
}

const std::vector<SampleAnswer> kSampleAnswers{{1, "3 * 5 + 2", "correct"},
                                               {1, "2 * 9 - 1", "correct"},
                                               {1, "3 * 5 + 1", "wrong"},
                                               {1, "9 + 8", "wrong"},
                                               {1, "4 * 4 + 1", "correct"},
                                               {2, "FOR 3 DO 10 PRINT END", "correct"},
                                               {2, "FOR 3 DO\n2 * 5 PRINT END", "correct"},
                                               {2, "FOR 3 DO 10 PRINT", "error"},
                                               {2, "FOR 2 DO 10 PRINT END", "wrong"},
                                               {3, "N * 2 PRINT", "correct"},
                                               {3, "8 PRINT", "wrong"},
                                               {3, "N + N PRINT", "correct"},
                                               {3, "", "blank"},
                                               {3, "2 * N PRINT", "correct"},
                                               {3, "X * 2 PRINT", "error"},
                                               {4, "3 PRINT 2 PRINT 1 PRINT", "correct"},
                                               {4, "N = 3 ; FOR 3 DO\nN PRINT N = N - 1 END", "correct"},
                                               {4, "1 PRINT 2 PRINT 3 PRINT", "wrong"}};

}  // namespace

ClassSet::ClassSet(std::vector<std::string> words, const std::filesystem::path& pdf)
    : document_(print(std::move(words), pdf, pages)) {}

cv::Mat3b ClassSet::paper(std::size_t page) const { return document_.page(static_cast<int>(page)).pixels; }

const SampleAnswer& sample_answer(int exercise, std::size_t index) {
  const auto answers = std::ranges::equal_range(kSampleAnswers, exercise, {}, &SampleAnswer::exercise);
  return answers[static_cast<std::ptrdiff_t>(index % answers.size())];
}

}  // namespace shapelang::classroom

// A whole class, from the printer to the marks, through the real program and its networks.
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include <csignal>
#include <iomanip>
#include <map>
#include <sstream>
#include <thread>

#include "tests/cli/command_fixture.hpp"
#include "tests/grading/class_set.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;
using namespace classroom;

constexpr const char* kSpec = SHAPELANG_SOURCE_DIR "/datasets/worksheets/loops.toml";

class WholeClass : public CommandTest {
 protected:
  /// Starts `grade` with its JSON going to the file `out`, and all else to `err`.
  static pid_t start(std::vector<std::string> words) {
    words.insert(words.begin(), {SHAPELANG_PROGRAM, "grade", kSpec, "--json"});
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "out", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "err", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t process = 0;
    const int error = posix_spawn(&process, SHAPELANG_PROGRAM, &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::system_error(error, std::generic_category());
    return process;
  }

  static Reply grade(std::vector<std::string> words) {
    int status = 0;
    waitpid(start(std::move(words)), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents_of("out"), contents_of("err")};
  }

  /// Kills a run once its log has said this so many times. Tells whether it was still running.
  static bool kill_at(const std::string& logged, std::size_t times) {
    const pid_t process = start({"pile.pdf", "-o", "marks", "-v", "--jobs", "2"});
    int status = 0;
    while (waitpid(process, &status, WNOHANG) == 0) {
      const std::string log = contents_of("err");
      std::size_t count = 0;
      for (std::size_t at = 0; (at = log.find(logged, at)) != std::string::npos; ++at) ++count;
      if (count >= times) kill(process, SIGKILL);
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    return WIFSIGNALED(status);
  }

  static std::vector<std::string> column(const Reply& reply, const std::string& pointer) {
    std::istringstream values(reply.at(pointer));
    std::vector<std::string> cells;
    for (std::string cell; values >> std::quoted(cell);) cells.push_back(cell);
    return cells;
  }

  /// Fills a page in, and notes the verdict that each answer deserves. Some answers cross the frame.
  cv::Mat3b filled_in(const ClassSet& set, std::size_t page) {
    cv::Mat3b paper = set.paper(page);
    const std::string& student = set.pages[page].student;
    for (const auto& [exercise, box] : set.pages[page].boxes) {
      const SampleAnswer& answer = sample_answer(exercise, std::stoul(student));
      deserved[student + '/' + std::to_string(exercise)] = answer.verdict;
      const auto offset = random.one_of<cv::Point2f>({{0, 0}, {0, 0}, {9, 0}, {-7, 0}, {0, -5}});
      if (!answer.program.empty()) write_in(paper, box, legible_handwriting_of(answer.program, random), offset);
    }
    return paper;
  }

  Random random{1};
  std::map<std::string, std::string> deserved;
};

TEST_F(WholeClass, GetsNoWrongVerdictAndFewToReview) {
  constexpr std::size_t kPupils = 12;
  std::string roster = "id,name\n";
  for (std::size_t pupil = 1; pupil <= kPupils; ++pupil) roster += '0' + std::to_string(pupil) + ",Pupil\n";
  put("class.csv", roster);
  const ClassSet set({kSpec, "--roster", "class.csv"}, "sheets.pdf");
  ASSERT_EQ(set.pages.size(), kPupils);

  // The last pupil was away. Of the rest, every third page is photographed, and every fourth has lost a corner.
  std::vector<cv::Mat3b> scans;
  for (std::size_t turn = 0; turn < kPupils - 1; ++turn) {
    cv::Mat3b paper = filled_in(set, turn * 7 % (kPupils - 1));
    if (turn % 4 == 0) tear_off(paper, vision::sheet::kCorners.at(turn / 4));
    if (turn % 3 == 0) {
      const Capture camera{.degrees = random.between(0, 360), .lean = random.between(0.05F, 0.2F), .curl = 1.5F};
      put("photos/" + std::to_string(turn) + ".jpg", vision::encode_jpeg(captured(paper, camera, random), 85));
    } else {
      const Capture scanner{.degrees = 90.0F * turn + random.between(-2, 2),
                            .print_scale = random.between(0.88F, 0.98F)};
      scans.push_back(captured(paper, scanner, random));
    }
  }
  scans.insert(scans.begin() + 2, captured(cv::Mat3b(set.paper(0).size(), cv::Vec3b::all(255)), {}, random));
  auto next = scans.begin();
  write_scans("pile.pdf", 75, [&] { return next == scans.end() ? std::nullopt : std::optional(*next++); });

  const Reply reply = grade({"photos", "pile.pdf", "--roster", "class.csv", "-o", "marks"});
  EXPECT_THAT(reply.err, HasSubstr("Pages: 12. Marked: 11. Blank backs: 1. Rejected: 0."));
  const auto students = column(reply, "/student");
  const auto exercises = column(reply, "/exercise");
  const auto verdicts = column(reply, "/verdict");
  ASSERT_EQ(verdicts.size(), 4 * kPupils);
  std::size_t in_review = 0;
  for (std::size_t row = 0; row < verdicts.size(); ++row) {
    const std::string answer = students[row] + '/' + exercises[row];
    const std::string wanted = deserved.contains(answer) ? deserved.at(answer) : "missing";
    if (verdicts[row] == "review" && wanted != "blank" && wanted != "missing") {
      ++in_review;
    } else {
      EXPECT_EQ(verdicts[row], wanted) << answer << " was read as " << column(reply, "/program").at(row);
    }
  }
  EXPECT_LE(in_review, deserved.size() / 4);
  EXPECT_EQ(reply.exit_code, in_review > 0 ? 3 : 0);
}

TEST_F(WholeClass, ResumesAKilledRunAndEndsWithTheSameFiles) {
  constexpr std::size_t kPages = 14;
  const ClassSet set({kSpec, "--copies", std::to_string(kPages)}, "sheets.pdf");
  const Handwriting writing = handwriting_of("3 * 5 + 2", random);
  std::size_t page = 0;
  write_scans("pile.pdf", 75, [&]() -> std::optional<cv::Mat3b> {
    if (page == kPages) return std::nullopt;
    cv::Mat3b paper = set.paper(page);
    write_in(paper, set.pages[page++].boxes[0].place, writing);
    return paper;
  });
  const Reply undisturbed = grade({"pile.pdf", "-o", "whole"});

  // No more than eight pages are ever in hand, so by the tenth some have been kept.
  ASSERT_TRUE(kill_at("decoded", 1));
  ASSERT_TRUE(kill_at("decoded", 10));
  const Reply partial = grade({"-o", "marks"});
  const std::size_t kept = column(partial, "/verdict").size() / 4;
  EXPECT_GE(kept, 2);
  ASSERT_LT(kept, kPages);
  EXPECT_THAT(contents_of("marks/rejects.csv"), HasSubstr("pile.pdf,14,not-read"));

  EXPECT_THAT(grade({"pile.pdf", "-o", "marks"}).err,
              HasSubstr("Read in this run: " + std::to_string(kPages - kept) + '.'));
  kill_at("wrote answers.csv", 1);
  EXPECT_EQ(vision::Document::open("marks/feedback.pdf").page_count(), kPages);
  const Reply resumed = grade({"pile.pdf", "-o", "marks"});
  EXPECT_THAT(resumed.err, HasSubstr("Read in this run: 0."));
  EXPECT_EQ(resumed.out, undisturbed.out);
  for (const char* file :
       {"answers.csv", "gradebook.csv", "pages.csv", "rejects.csv", "corrections.csv", "report.html"}) {
    EXPECT_TRUE(contents_of(fs::path("marks") / file) == contents_of(fs::path("whole") / file)) << file;
  }
  EXPECT_EQ(std::distance(fs::directory_iterator("marks"), {}), std::distance(fs::directory_iterator("whole"), {}));
}

}  // namespace
}  // namespace shapelang::cli

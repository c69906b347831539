#pragma once

#include <cstddef>
#include <cstdint>
#include <opencv2/core/types.hpp>
#include <string>
#include <vector>

#include "cli/core/notice.hpp"
#include "cli/grading/scans/rejection.hpp"
#include "vision/sheet/stamp.hpp"
#include "vision/sheet/tone.hpp"

// What is kept of a scanned page: its readings, and never its marks. So a changed spec, roster or correction needs no
// page read again. The numbers of these enums are in the state file.
namespace shapelang::cli::grading {

/// A reason to have a person look at an answer.
enum class Doubt : std::uint8_t {
  Figure,
  Color,
  Turned,
  Picture,
  NoFigures,
  LeftOut,
  Outside,
  Hidden,
  Disagree,
  TakenBack,
  Faint,
  OneBit,
  Back,
  Given,
  NearMiss  ///< Read another way, it was right for the spec of the time. It counts only while the answer is wrong.
};

struct Doubts {
  std::uint32_t bits = 0;

  void add(Doubt doubt) { bits |= 1U << static_cast<unsigned>(doubt); }
  bool has(Doubt doubt) const { return (bits >> static_cast<unsigned>(doubt) & 1U) != 0; }
  /// Any that needs a person whatever the verdict.
  bool any() const { return (bits & ~(1U << static_cast<unsigned>(Doubt::NearMiss))) != 0; }
};

struct BoxReading {
  int exercise = 0;
  std::string program;  ///< Empty, with no doubts, for a blank box.
  Doubts doubts;
  /// The figures that hold several digits, which the program's text does not tell. The store finds them.
  std::vector<std::string> whole_numbers;
};

enum class PageStatus : std::uint8_t { Marked, BlankBack, Rejected };

/// The reason of a file or a page that does not open. Only such a page is tried again.
inline constexpr std::string_view kUnreadable = "unreadable";

struct PageRecord {
  PageStatus status = PageStatus::Marked;
  Rejection rejection;
  vision::sheet::Stamp stamp;  ///< With no pupil on a free page. Its codes are the pile's, and are not kept.
  std::vector<BoxReading> boxes;
  vision::sheet::Tone tone = vision::sheet::Tone::Continuous;

  /// It was rejected, and the teacher has since given it to a pupil (`Marked`) or set it aside (`BlankBack`).
  bool is_placed_by_hand() const { return status != PageStatus::Rejected && !rejection.reason.empty(); }
};

PageRecord rejected(const Notice& notice);
PageRecord unreadable(const Notice& notice);

struct SeenFigure {
  std::string token;
  std::size_t offset = 0;  ///< In the program.
  cv::Rect2f place;
  bool in_doubt = false;
  std::string other;  ///< What else it could be, if it is in doubt: a token, `vision::kNoToken` or nothing.
};

/// A picture for people. Places are in millimetres on a worksheet, and in the pixels of a free page.
struct Snapshot {
  /// Any other subject is an exercise's number.
  static constexpr int kPage = 0;
  static constexpr int kName = -1;

  int subject = kPage;
  std::string jpeg;
  cv::Size pixels;
  cv::Rect2f place;
  std::vector<SeenFigure> figures;
  std::vector<cv::Rect2f> ignored;
};

struct PageResult {
  PageRecord record;
  std::vector<Snapshot> snapshots;
};

/// Names a page by its file's contents, so that it is known again after the file has been moved or renamed.
struct PageKey {
  std::string digest;
  int number = 1;  ///< In the file.
  int part = 0;    ///< Among the sheets on one picture.

  /// For the corrections file. It starts with a letter, so that no spreadsheet takes it for a number.
  std::string id() const;
};

struct ScanFile {
  std::string name;    ///< As it was given.
  std::string place;   ///< Its absolute path.
  std::string digest;  ///< Of a file that does not open: `!` and its place.
  int pages = 1;
};

struct ScanPage {
  ScanFile file;
  int number = 1;
  PageRecord record;
  int part = 0;

  PageKey key() const { return {file.digest, number, part}; }
  /// Such as `class.pdf, page 2`.
  std::string name(Locale locale) const;
};

}  // namespace shapelang::cli::grading

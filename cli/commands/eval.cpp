#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/words.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/io/progress.hpp"
#include "cli/core/io/text.hpp"
#include "cli/core/pipeline/in_order.hpp"
#include "cli/core/report/json.hpp"
#include "cli/core/report/text.hpp"
#include "cli/evaluator/score.hpp"
#include "cli/evaluator/tally.hpp"
#include "vision/draw/overlay.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMaxTruthBytes = 256 * lang::kMebibyte;

std::vector<evaluator::Truth> read_truths(const fs::path& path) {
  const std::optional<std::string> text = decode_text(InputFile(path).all(kMaxTruthBytes));
  if (!text) throw UserError(messages::kNotText);
  try {
    std::vector<evaluator::Truth> truths = evaluator::parse_truths(*text);
    if (truths.empty()) throw UserError(messages::kEmptyFile);
    return truths;
  } catch (const evaluator::TruthError& error) {
    throw UserError(messages::kBadTruth, {std::to_string(error.line), error.what()});
  }
}

/// The figures with their reading drawn on, cropped to them and small enough to keep.
cv::Mat thumbnail_of(const Scan& scan) {
  const cv::Mat overlay = vision::draw_overlay(scan.picture.pixels, scan.reading);
  cv::Rect area;
  for (const vision::Figure& figure : scan.reading.figures) area |= figure.box;
  for (const vision::Ignored& mark : scan.reading.ignored) area |= mark.box;
  const cv::Rect whole({}, overlay.size());
  const int margin = std::max(whole.width, whole.height) / 8;  // Room for figures that were missed.
  area = (area - cv::Point(margin, margin) + cv::Size(2 * margin, 2 * margin)) & whole;
  if (scan.reading.figures.empty() || area.empty()) area = whole;

  const double scale = std::min(1.0, static_cast<double>(vision::kContactSize) / std::max(area.width, area.height));
  const cv::Size size(std::max(cvRound(scale * area.width), 1), std::max(cvRound(scale * area.height), 1));
  cv::Mat thumbnail;
  cv::resize(overlay(area), thumbnail, size, 0, 0, cv::INTER_AREA);
  return thumbnail;
}

class Evaluation {
 public:
  Evaluation(const Arguments& arguments, const Console& console, const Recognizer& recognize)
      : arguments_(arguments), console_(console), recognize_(recognize) {}

  /// `set` is a folder, or the truth file in one.
  void score(const std::string& set) {
    std::error_code error;
    const fs::path file = fs::is_regular_file(set, error) ? fs::path(set) : fs::path(set) / "truth.jsonl";
    std::vector<evaluator::Truth> truths;
    try {
      truths = read_truths(file);
    } catch (const UserError& refusal) {
      complain(refusal.notice, file);
      return;
    }
    const evaluator::Tally tally = tally_of(truths, file.parent_path());
    failures_ += tally.failures.size();
    console_.out.write(arguments_.json ? json_line(set, tally)
                                       : describe(set, tally, arguments_.list_failures, arguments_.locale));
  }

  ExitCode finish() const {
    if (!arguments_.output.empty()) {
      const std::string title = words::kFailures.in(arguments_.locale, {std::to_string(failures_)});
      write_file(arguments_.output, vision::encode_png(vision::draw_contact_sheet(title, contacts_)));
    }
    return exit_code_;
  }

 private:
  struct Trial {
    evaluator::Tally tally;
    std::optional<Notice> error;
    cv::Mat thumbnail;
  };

  evaluator::Tally tally_of(const std::vector<evaluator::Truth>& truths, const fs::path& folder) {
    evaluator::Tally total;
    ProgressBar progress(console_.err);
    std::size_t started = 0;
    run_in_order(thread_count(arguments_), [&]() -> Task {
      if (started == truths.size()) return nullptr;
      return [&, index = started++]() -> Delivery {
        const fs::path file = folder / truths[index].file;
        return [&, index, file, trial = try_picture(truths[index], file)] {
          progress.hide();
          if (trial.error) complain(*trial.error, file);
          keep_contact(trial);
          total += trial.tally;
          progress.show(index + 1, truths.size());
        };
      };
    });
    return total;
  }

  Trial try_picture(const evaluator::Truth& truth, const fs::path& file) const {
    Scan scan;
    try {
      scan = scan_page(vision::Document::open(file), 0, recognize_, arguments_.scan);
    } catch (const std::exception& exception) {
      return {evaluator::judge(truth, std::nullopt), notice_of(exception), {}};
    }
    vision::Reading shown = scan.reading;
    for (vision::Figure& figure : shown.figures) figure.box = scan.picture.to_shown(figure.box);
    for (vision::Ignored& mark : shown.ignored) mark.box = scan.picture.to_shown(mark.box);
    Trial trial{evaluator::judge(truth, shown), std::nullopt, {}};
    if (!arguments_.output.empty() && !trial.tally.failures.empty()) trial.thumbnail = thumbnail_of(scan);
    return trial;
  }

  void keep_contact(const Trial& trial) {
    if (arguments_.output.empty() || trial.tally.failures.empty() || contacts_.size() == vision::kMaxContacts) return;
    contacts_.push_back({trial.thumbnail, describe(trial.tally.failures.front(), arguments_.locale)});
  }

  void complain(const Notice& notice, const fs::path& file) {
    console_.err.write(explain(notice, name_of(Label{file.string()}, arguments_.locale), arguments_.locale));
    exit_code_ = std::max(exit_code_, notice.exit_code);
  }

  const Arguments& arguments_;
  const Console& console_;
  const Recognizer& recognize_;
  std::vector<vision::Contact> contacts_;
  std::size_t failures_ = 0;
  ExitCode exit_code_ = ExitCode::Done;
};

}  // namespace

ExitCode eval_command(const Arguments& arguments, const Console& console, const Recognizer& recognize) {
  if (arguments.inputs.paths.empty()) throw UserError(messages::kNoInput);
  Evaluation evaluation(arguments, console, recognize);
  for (const std::string& set : arguments.inputs.paths) evaluation.score(set);
  return evaluation.finish();
}

}  // namespace shapelang::cli

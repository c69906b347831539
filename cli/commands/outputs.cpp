#include "cli/commands/outputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/io/log.hpp"
#include "vision/draw/overlay.hpp"
#include "vision/draw/program.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;

/// A slip such as `--overlay photo.png photo.png` must not cost a pupil's only picture.
fs::path own_path(fs::path path, const Label& label, const Arguments& arguments) {
  if (label.number > 0) {
    path.replace_filename(fmt::format("{}-{}{}", path.stem().string(), label.number, path.extension().string()));
  }
  std::error_code error;
  const auto is_the_same = [&](const std::string& input) { return fs::equivalent(path, input, error); };
  if (fs::exists(path, error) &&
      (is_the_same(label.file) || std::ranges::any_of(arguments.inputs.paths, is_the_same))) {
    throw UserError(messages::kWouldOverwrite, {path.string()});
  }
  return path;
}

}  // namespace

void write_overlay(const Answer& answer, const Arguments& arguments) {
  if (arguments.overlay.empty() || !answer.source) return;
  const Scan* scan = answer.scan();
  if (scan == nullptr) {
    if (answer.label.number > 0) return;  // Texts may lie among the pictures of a folder.
    throw UserError(messages::kNeedsPicture, {"--overlay"});
  }

  vision::OverlayOptions options;
  if (answer.error) {
    options.caption = answer.error->what(arguments.locale);
    if (answer.error->span) options.error_figure = vision::figure_at(scan->reading, answer.error->span->offset);
  } else if (!scan->warnings.empty()) {
    options.caption = scan->warnings.front().what(arguments.locale);
  }
  write_file(own_path(arguments.overlay, answer.label, arguments),
             vision::encode_png(vision::draw_overlay(scan->picture.pixels, scan->reading, options)));
}

vision::TranscribeOptions transcribe_options(const Arguments& arguments) {
  return {.alphabet = arguments.alphabet.value_or(vision::Alphabet::Inscribed),
          .max_figures = arguments.scan.read.max_figures};
}

void write_drawing(vision::Transcript transcript, Answer& answer, const Arguments& arguments) {
  const fs::path path = own_path(arguments.output, answer.label, arguments);
  const vision::OutputFormat format = vision::output_format_of(path).value_or(vision::OutputFormat::Png);
  write_file(path, vision::draw_program(transcript, format, {.paper = arguments.paper}));
  answer.drawing = {path.string(), std::move(transcript)};
}

StageRecorder::StageRecorder(const Arguments& arguments, const Label& label) : folder_(arguments.debug_dir) {
  if (folder_.empty()) return;
  if (label.number > 0) folder_ /= std::to_string(label.number);
  make_folder(folder_);
}

vision::StageObserver StageRecorder::observer() {
  if (folder_.empty() && !is_logging()) return nullptr;
  return std::bind_front(&StageRecorder::record, this);
}

void StageRecorder::record(std::string_view name, const cv::Mat& picture, double milliseconds) {
  log_time(name, milliseconds);
  if (folder_.empty()) return;
  std::string stem = fmt::format("{:02}-{}", ++count_, name);
  std::ranges::replace_if(stem, [](unsigned char byte) { return std::isalnum(byte) == 0; }, '-');
  times_ += fmt::format("{}\t{:.2f}\n", stem, milliseconds);
  if (!picture.empty()) write_file(folder_ / (stem + ".png"), vision::encode_png(picture));
}

void StageRecorder::finish() const {
  if (!folder_.empty()) write_file(folder_ / "times.tsv", times_);
}

}  // namespace shapelang::cli

#include "cli/core/pipeline/inputs.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <filesystem>
#include <utility>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/io/text.hpp"
#include "cli/core/languages.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;
using Content = decltype(Input::content);

// A pipe cannot be read twice, so all of a picture that comes through one is held in memory.
constexpr std::size_t kMaxPipedPictureBytes = 1024 * lang::kMebibyte;

std::string extension_of(const fs::path& path) { return lang::to_upper(path.extension().string()); }

bool belongs_to_the_pile(const fs::path& path, bool pictures_only) {
  std::error_code error;
  if (path.filename().string().starts_with('.') || !fs::is_regular_file(path, error)) return false;
  if (is_named_like_a_picture(path) || (!pictures_only && language_of(path))) return true;
  try {
    return vision::detect_format(InputFile(path).first(vision::kSignatureLength)).has_value();
  } catch (const UserError&) {
    return true;  // It may be a pupil's page, so its trouble is reported rather than passed over.
  }
}

std::string read_text(InputFile& file, std::size_t max_bytes) {
  // UTF-16 takes up to twice the room; the compiler checks the exact length of what is decoded.
  const std::size_t most = 2 * max_bytes + 2;
  const std::string_view bytes = file.first(most + 1);
  if (bytes.size() > most && decode_text(bytes.substr(0, vision::kSignatureLength))) {
    throw UserError(notice_of(lang::Diagnostic{lang::Problem::ProgramTooLong, {}, std::to_string(max_bytes)}));
  }
  std::optional<std::string> text = bytes.size() > most ? std::nullopt : decode_text(bytes);
  if (!text) throw UserError(messages::kNotText);
  return *std::move(text);
}

Content open(const std::string& name, const InputOptions& options, std::size_t max_text_bytes, std::FILE* piped) {
  const bool is_piped = name == kStandardInput;
  InputFile file = is_piped ? InputFile(piped) : InputFile(name);
  std::error_code error;
  if (!is_piped && fs::is_directory(name, error)) throw UserError(messages::kEmptyFolder);

  const std::optional<lang::Language> language = options.language ? options.language : language_of(name);
  const std::string_view start = file.first(vision::kSignatureLength);
  const bool surely_not_text = options.pictures_only || vision::detect_format(start);
  const bool hardly_text = is_named_like_a_picture(name) || !vision::detect_unsupported_format(start).empty() ||
                           (start.empty() && !is_piped);
  if (surely_not_text || (hardly_text && !language)) {
    // The decoder also knows best why something is no picture.
    if (!is_piped && fs::is_regular_file(name, error)) return vision::Document::open(name);
    if (!vision::detect_format(start)) return vision::Document::from_bytes(std::string(start));
    return vision::Document::from_bytes(std::move(file).all(kMaxPipedPictureBytes));
  }
  return Source{read_text(file, max_text_bytes), language.value_or(lang::Language::Shapelang), std::nullopt};
}

}  // namespace

bool is_named_like_a_picture(const fs::path& path) {
  constexpr auto kExtensions = std::to_array<std::string_view>(
      {".JPG", ".JPEG", ".PNG", ".WEBP", ".BMP", ".HEIC", ".HEIF", ".TIF", ".TIFF", ".PDF", ".GIF", ".AVIF", ".SVG"});
  return std::ranges::find(kExtensions, extension_of(path)) != kExtensions.end();
}

std::vector<std::string> files_in(const fs::path& folder, bool pictures_only) {
  std::vector<std::string> files;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (belongs_to_the_pile(entry->path(), pictures_only)) files.push_back(entry->path().string());
  }
  std::ranges::sort(files,
                    [](const std::string& a, const std::string& b) { return strverscmp(a.c_str(), b.c_str()) < 0; });
  return files;
}

Inputs::Inputs(const InputOptions& options, std::size_t max_text_bytes, std::FILE* standard_input)
    : options_(options), max_text_bytes_(max_text_bytes), standard_input_(standard_input) {
  for (const std::string& path : options.paths) {
    std::vector<std::string> inside;
    if (path != kStandardInput) inside = files_in(path, options.pictures_only);
    if (inside.empty()) inside.push_back(path);
    files_.insert(files_.end(), inside.begin(), inside.end());
  }
  if (options.text) {
    const Source source{decode_text(*options.text).value_or(*options.text),
                        options.language.value_or(lang::Language::Shapelang), std::nullopt};
    const Label label{std::string(kCommandLine)};
    current_.emplace(Input{label, source});
  } else if (!files_.empty()) {
    open_next_file();
  } else {
    throw UserError(messages::kNoInput);
  }
  several_ = estimate() > 1;
}

std::size_t Inputs::estimate() const {
  return given_ + (current_ ? 1 : 0) + static_cast<std::size_t>(pages_left_) + files_.size() - opened_;
}

std::optional<Input> Inputs::next() {
  if (!current_ && opened_ < files_.size()) open_next_file();
  if (!current_) return std::nullopt;
  ++given_;
  current_->label.number = several_ ? given_ : 0;
  if (pages_left_ == 0) return std::exchange(current_, std::nullopt);
  std::optional<Input> input = current_;
  ++current_->label.page;
  --pages_left_;
  return input;
}

void Inputs::open_next_file() {
  const std::string& name = files_[opened_++];
  // Not built in the braces below: if opening threw there, GCC 12 would destroy the label twice.
  const Label label{name};
  try {
    Content content = open(name, options_, max_text_bytes_, standard_input_);
    Input input{label, std::move(content)};
    if (const auto* document = std::get_if<vision::Document>(&input.content)) {
      const int count = document->page_count();
      input.label = {name, options_.page.value_or(1), count > 1};
      if (input.label.page > count) {
        throw UserError(messages::kNoSuchPage, {std::to_string(input.label.page), std::to_string(count)});
      }
      pages_left_ = options_.page ? 0 : count - 1;
    }
    current_.emplace(std::move(input));
  } catch (const std::exception& exception) {
    current_.emplace(Input{label, notice_of(exception)});
  }
}

}  // namespace shapelang::cli

#include "cli/grading/formats/mistake.hpp"

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/io/text.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/limits.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kMaxFileBytes = 16 * lang::kMebibyte;

std::string text_in(const std::filesystem::path& path) {
  std::optional<std::string> text;
  try {
    text = decode_text(InputFile(path).all(kMaxFileBytes));
  } catch (const UserError& refusal) {
    // The usual advice is about programs.
    if (refusal.notice.message.code == messages::kNoSuchFile.code) throw Mistake(0, messages::kNoSuchTeachersFile);
    throw Mistake(refusal.notice);
  }
  if (!text) throw Mistake(0, messages::kNotPlainText);
  return composed(*text);
}

}  // namespace

std::string Mistake::explained(Locale locale) const {
  const std::string place = line == 0 ? "" : ", " + messages::kLine.in(locale, {std::to_string(line)});
  return explain(notice, printable(file) + place, locale);
}

void with_text_of(const std::filesystem::path& path, const std::function<void(const std::string& text)>& use) {
  try {
    use(text_in(path));
  } catch (Mistake& mistake) {
    mistake.file = path.string();
    throw;
  }
}

ExitCode telling_mistakes(const Console& console, Locale locale, const std::function<ExitCode()>& command) {
  try {
    return command();
  } catch (const Mistake& mistake) {
    console.err.write(mistake.explained(locale));
    return ExitCode::BadInput;
  }
}

}  // namespace shapelang::cli::grading

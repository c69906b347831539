#include "cli/grading/formats/mistake.hpp"

#include "cli/core/catalogue/files.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/io/text.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {
namespace {

std::string bytes_in(const std::filesystem::path& path) {
  try {
    return InputFile(path).all(kMaxFileBytes);
  } catch (const UserError& refusal) {
    // The usual advice is about programs.
    if (refusal.notice.message.code == messages::kNoSuchFile.code) throw Mistake(0, messages::kNoSuchTeachersFile);
    throw Mistake(refusal.notice);
  }
}

}  // namespace

std::string Mistake::explained(Locale locale) const {
  const std::string place = line == 0 ? "" : ", " + messages::kLine.in(locale, {std::to_string(line)});
  return explain(notice, printable(file) + place, locale);
}

void with_bytes_of(const std::filesystem::path& path, const std::function<void(const std::string& bytes)>& use) {
  try {
    use(bytes_in(path));
  } catch (Mistake& mistake) {
    mistake.file = path.string();
    throw;
  }
}

void with_text_of(const std::filesystem::path& path, const std::function<void(const std::string& text)>& use) {
  with_bytes_of(path, [&](const std::string& bytes) {
    const std::optional<std::string> text = decode_text(bytes);
    if (!text) throw Mistake(0, messages::kNotPlainText);
    use(composed(*text));
  });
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

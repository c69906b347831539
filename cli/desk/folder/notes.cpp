#include "cli/desk/folder/notes.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

#include "cli/core/io/files.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"

namespace shapelang::cli::desk {

constexpr int kNotesVersion = 1;

// NOLINTNEXTLINE(misc-use-internal-linkage,misc-const-correctness): the library's code, which it seeks beside the type
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Notes, printed, on_letter, copies, draft, draft_base, read, arriving)

Notes load_notes(const std::filesystem::path& path) {
  try {
    const auto json = nlohmann::json::parse(std::ifstream(path));
    const int version = json.at("version");
    if (version <= kNotesVersion) return json;
    grading::Mistake mistake(0, messages::kLaterFormat, {std::to_string(version), std::to_string(kNotesVersion)});
    mistake.file = path.string();
    throw grading::Mistake(mistake);
  } catch (const nlohmann::json::exception&) {
    return {};
  }
}

void save_notes(const std::filesystem::path& path, const Notes& notes) {
  nlohmann::json json = notes;
  json["version"] = kNotesVersion;
  write_file(path, json.dump(1) + '\n');
}

}  // namespace shapelang::cli::desk

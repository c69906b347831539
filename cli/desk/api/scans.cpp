#include <algorithm>
#include <fstream>

#include "cli/core/http/rejection.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/api/summary.hpp"
#include "cli/desk/api/upload.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/folder/names.hpp"
#include "cli/grading/scans/scan_files.hpp"

namespace shapelang::cli::desk {
namespace {

namespace fs = std::filesystem;
using namespace grading;

/// A file among the scans, or one elsewhere that `grade` was given.
struct Source {
  std::string name;
  std::size_t pages = 0;
};

std::map<fs::path, Source> sources_of(Visit& visit) {
  std::map<fs::path, Source> sources;
  for (const fs::path& file : visit.scan_files()) sources[file] = {file.lexically_relative(visit.paths().scans())};
  for (const ScanPage& page : visit.ledger().pages()) {
    // Its place may lead into a ZIP file.
    fs::path file = page.file.place;
    while (!sources.contains(file) && file.has_relative_path()) file = file.parent_path();
    if (!sources.contains(file)) file = page.file.place;
    ++sources.try_emplace(file, Source{page.file.name}).first->second.pages;
  }
  return sources;
}

Json missing_in(const Ledger& ledger) {
  Json missing = Json::array();
  for (const Student& student : ledger.students()) {
    const std::size_t count = student.count(Verdict::Missing);
    if (student.on_roster && count > 0)
      missing.push_back(
          {{"name", name_of(student, ledger.locale())}, {"is_partly_in", count < student.responses.size()}});
  }
  return missing;
}

bool are_alike(const fs::path& one, const fs::path& other) {
  std::error_code error;
  if (fs::file_size(one, error) != fs::file_size(other, error)) return false;
  std::ifstream first(one, std::ios::binary);
  std::ifstream second(other, std::ios::binary);
  using Bytes = std::istreambuf_iterator<char>;
  return std::equal(Bytes(first), Bytes(), Bytes(second), Bytes());
}

void check_room(const Call& call, const std::string& name) {
  const std::size_t length = http::announced_length(call.request, std::numeric_limits<std::size_t>::max());
  if (length > call.settings.upload_bytes) {
    throw http::Rejection(http::Status::TooLarge, messages::kScanTooLarge,
                          {name, std::to_string(call.settings.upload_bytes / lang::kMebibyte)});
  }
  // The pictures that are kept of its pages take about as much again.
  std::error_code error;
  if (fs::space(call.settings.folder, error).available / 2 < length)
    throw http::Rejection(http::Status::TooLarge, messages::kDiskFull, {name});
}

}  // namespace

http::Response list_scans(const Call& call) {
  const auto assignment = call.assignment();
  Visit visit(*assignment, call.locale);
  Json files = Json::array();
  for (const auto& [file, source] : sources_of(visit)) {
    const auto failure = visit.failures().find(file);
    files.push_back({{"id", id_of(file)},
                     {"name", source.name},
                     {"pages", source.pages},
                     {"trouble", failure == visit.failures().end() ? "" : words_for(failure->second, call.locale)}});
  }
  return reply(
      {{"files", std::move(files)}, {"cut_off", visit.notes().arriving}, {"missing", missing_in(visit.ledger())}});
}

http::Response add_scan(const Call& call) {
  const fs::path given = call.request.parameter("name");
  const std::string stem = safe_name(given.stem().string());
  const std::string extension = given.has_extension() ? '.' + safe_name(given.extension().string().substr(0, 16)) : "";
  const std::string name = stem + extension;
  check_room(call, name);
  const auto assignment = call.assignment();
  const fs::path folder = assignment->paths.scans();
  {
    Visit visit(*assignment, call.locale);
    make_folder(folder);
    visit.notes().arriving.insert(name);
    visit.save_notes();
  }
  const Upload upload(call.request, call.settings.upload_bytes, folder);

  Visit visit(*assignment, call.locale);
  const bool is_a_scan = is_zip(name) || is_named_like_a_picture(name) ||
                         vision::detect_format(InputFile(upload.path()).first(vision::kSignatureLength));
  // So that a teacher who is unsure what arrived can drop everything again.
  const bool is_known =
      std::ranges::any_of(visit.scan_files(), [&](const fs::path& file) { return are_alike(file, upload.path()); });
  if (is_a_scan && !is_known) move_path(upload.path(), unused_path(folder, stem, extension));
  visit.notes().arriving.erase(name);
  visit.save_notes();
  if (!is_a_scan) throw http::Rejection(http::Status::WrongMedia, messages::kNotAScan, {name});
  call.supervisor.request(assignment);
  return reply({{"is_known", is_known}});
}

http::Response remove_scan(const Call& call) {
  const auto assignment = call.assignment();
  fs::path file;
  {
    Visit visit(*assignment, call.locale);
    if (visit.notes().arriving.erase(call.request.parameter("cut_off")) > 0) {
      visit.save_notes();
      return reply();
    }
    for (const auto& [place, source] : sources_of(visit)) {
      if (id_of(place) == call.request.parameter("file")) file = place;
    }
    if (file.empty()) refuse_unknown();
    // One that lies elsewhere is only forgotten.
    if (std::ranges::count(visit.scan_files(), file) > 0) delete_path(file);
  }
  call.supervisor.interrupt(*assignment);
  Visit(*assignment, call.locale).forget_file(file);
  call.supervisor.request(assignment);
  return reply();
}

http::Response retry_scans(const Call& call) {
  const auto assignment = call.assignment();
  Visit(*assignment, call.locale).failures().clear();
  call.supervisor.request(assignment);
  return reply();
}

}  // namespace shapelang::cli::desk

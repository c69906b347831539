#include "datasets/generator/materials.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <nlohmann/json.hpp>
#include <opencv2/imgcodecs.hpp>
#include <set>
#include <sstream>
#include <stdexcept>

namespace shapelang::datasets {
namespace {

std::ifstream open(const std::filesystem::path& file) {
  std::ifstream stream(file);
  if (!stream) throw std::runtime_error("cannot open " + file.string());
  return stream;
}

/// The rows under the header of a table with no quoted fields.
std::vector<std::vector<std::string>> table_rows(const std::filesystem::path& file) {
  std::ifstream stream = open(file);
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(stream, line);
  while (std::getline(stream, line)) {
    if (line.ends_with('\r')) line.pop_back();
    if (line.empty()) continue;
    std::istringstream fields(line);
    auto& row = rows.emplace_back();
    for (std::string field; std::getline(fields, field, ',');) row.push_back(field);
  }
  return rows;
}

cv::Mat3b read_picture(const std::filesystem::path& file) {
  cv::Mat3b picture = cv::imread(file.string());
  if (picture.empty()) throw std::runtime_error("cannot decode " + file.string());
  return picture;
}

}  // namespace

Sketch Cutout::corners() const {
  const float reach = box.width / box.height / 2;
  return {{{-reach, -0.5F}, {reach, -0.5F}, {reach, 0.5F}, {-reach, 0.5F}}};
}

void Materials::load_ink(const std::filesystem::path& file, bool held_out) {
  std::ifstream stream = open(file);
  for (std::string line; std::getline(stream, line);) {
    const auto json = nlohmann::json::parse(line);
    if (json.at("held_out") != held_out) continue;
    Sketch sketch;
    for (const auto& flat : json.at("strokes")) {
      Stroke& stroke = sketch.emplace_back();
      for (std::size_t i = 0; i + 1 < flat.size(); i += 2) stroke.emplace_back(flat[i], flat[i + 1]);
    }
    drawings_[json.at("label").get<std::string>()].push_back({json.at("writer"), fitted(std::move(sketch), {1, 1})});
  }
  for (auto& [label, list] : drawings_) std::ranges::stable_sort(list, {}, &Drawing::writer);
}

void Materials::load_paper(const std::filesystem::path& folder) {
  std::set<std::string> licensed;
  for (const auto& row : table_rows(folder / "SOURCES.csv")) {
    if (row.back() != "none stated") licensed.insert(row.front());
  }
  for (const auto& row : table_rows(folder / "index.csv")) {
    if (!licensed.contains(row.at(0)) || row.at(1).empty()) continue;
    const cv::Mat photograph = read_picture(folder / row[0]);
    const cv::Rect blank(std::stoi(row.at(1)), std::stoi(row.at(2)), std::stoi(row.at(3)), std::stoi(row.at(4)));
    papers_.emplace_back(photograph(blank).clone());
  }
}

void Materials::load_real(const std::filesystem::path& folder, bool held_out) {
  std::ifstream stream = open(folder / "index.jsonl");
  for (std::string line; std::getline(stream, line);) {
    const auto json = nlohmann::json::parse(line);
    if (json.at("held_out") != held_out) continue;
    const cv::Mat3b picture = read_picture(folder / json.at("file").get<std::string>());
    if (json.at("label") == "paper") {
      papers_.push_back(picture);
    } else {
      const auto [x, y, width, height] = json.at("box").get<std::array<float, 4>>();
      cutouts_[json.at("label").get<std::string>()].push_back({picture, {x, y, width, height}, json.at("text")});
    }
  }
}

const Cutout* Materials::cutout(std::string_view label, Random& random) const {
  const auto found = cutouts_.find(label);
  if (found == cutouts_.end()) return nullptr;
  return &found->second[random.integer(0, static_cast<int>(found->second.size()) - 1)];
}

const Sketch* Materials::drawing(std::string_view label, Random& random, std::string_view writer) const {
  const auto found = drawings_.find(label);
  if (found == drawings_.end()) return nullptr;
  auto choice = std::ranges::equal_range(found->second, writer, std::less<>{}, &Drawing::writer);
  if (choice.empty() || writer.empty()) choice = {found->second.begin(), found->second.end()};
  return &choice[random.integer(0, static_cast<int>(choice.size()) - 1)].sketch;
}

std::string Materials::writer(Random& random) const {
  const auto found = drawings_.find("E");
  return found == drawings_.end() ? std::string() : random.pick(found->second).writer;
}

}  // namespace shapelang::datasets

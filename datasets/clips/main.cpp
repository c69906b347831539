// Makes a clip of sheets that take turns under a camera, and prints the frame from which each lies still.

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <iostream>
#include <nlohmann/json.hpp>
#include <optional>

#include "datasets/clips/scenes.hpp"
#include "vision/decode/document.hpp"

namespace {

using namespace shapelang;

struct Settings {
  std::vector<std::string> programs;
  std::vector<std::string> pictures;
  std::string output;
  std::optional<int> frames;
  double rest_seconds = 0;
  bool plain = false;
  datasets::FilmOptions film;
};

struct Sheet {
  cv::Mat picture;
  nlohmann::json truth;
};

std::vector<Sheet> sheets_of(const Settings& settings) {
  std::vector<Sheet> sheets;
  sheets.reserve(settings.programs.size() + settings.pictures.size());
  for (const std::string& program : settings.programs) {
    Sheet& sheet = sheets.emplace_back();
    sheet.picture =
        datasets::printed_sheet(program, settings.plain ? vision::Alphabet::Plain : vision::Alphabet::Inscribed);
    sheet.truth["program"] = program;
  }
  for (const std::string& file : settings.pictures) {
    Sheet& sheet = sheets.emplace_back();
    sheet.picture = vision::Document::open(file).page(0).pixels;
    sheet.truth["file"] = file;
  }
  if (sheets.empty()) throw std::invalid_argument("give a program with -e, or a picture");
  return sheets;
}

void make_clip(const Settings& settings) {
  std::vector<Sheet> sheets = sheets_of(settings);
  datasets::Film film(settings.film);
  const auto wants_more = [&](std::size_t turn) {
    return settings.frames ? film.frame_count() < *settings.frames : turn < sheets.size();
  };
  for (int turn = 0; wants_more(turn); ++turn) {
    Sheet& sheet = sheets[turn % sheets.size()];
    sheet.truth["still"] = datasets::add_turn(film, sheet.picture, turn);
    film.hold(settings.rest_seconds);
    std::cout << sheet.truth.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
  }
  film.save(settings.output);
}

}  // namespace

int main(int count, char** arguments) try {
  Settings settings;
  CLI::App app("Makes a composite video of sheets under a camera, with shake, blur and a passing hand.");
  app.add_option("PICTURE", settings.pictures, "Sheets, which come after those of -e");
  app.add_option("-e", settings.programs, "A program to print on a sheet; may be repeated")->allow_extra_args(false);
  app.add_option("-o,--output", settings.output, "The video to write")->required();
  app.add_option("--frames", settings.frames, "Repeat the sheets until there are at least this many frames");
  app.add_option("--width", settings.film.size.width)->check(CLI::Range(64, 8192))->capture_default_str();
  app.add_option("--height", settings.film.size.height)->check(CLI::Range(64, 8192))->capture_default_str();
  app.add_option("--rest", settings.rest_seconds, "Seconds to add to each sheet's turn")
      ->check(CLI::Range(0.0, 3600.0));
  app.add_option("--shake", settings.film.shake, "As a share of the height")
      ->check(CLI::Range(0.0, 0.1))
      ->capture_default_str();
  app.add_option("--seed", settings.film.seed)->capture_default_str();
  app.add_flag("--plain", settings.plain, "Print the programs in plain figures");
  app.add_flag("--mirror", settings.film.mirrored, "Mirror the video");
  CLI11_PARSE(app, count, arguments);
  make_clip(settings);
  return 0;
} catch (const std::exception& error) {
  std::cerr << "shapelang-clip: " << error.what() << '\n';
  return 2;
}

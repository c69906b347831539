#include <CLI/CLI.hpp>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <list>
#include <nlohmann/json.hpp>
#include <opencv2/imgcodecs.hpp>

#include "datasets/generator/masks.hpp"
#include "datasets/generator/occluders.hpp"
#include "datasets/generator/occlusions.hpp"
#include "datasets/generator/presences.hpp"
#include "datasets/generator/proposals.hpp"
#include "datasets/generator/readings.hpp"
#include "datasets/generator/records.hpp"
#include "datasets/generator/samples.hpp"

namespace shapelang::datasets {
namespace {

namespace fs = std::filesystem;
using vision::Alphabet;

struct Request {
  std::string what;
  fs::path output;
  fs::path ink;
  fs::path paper;
  fs::path real;
  bool held_out = false;
  int count = 20;
  std::uint64_t seed = 1;
  std::string alphabet = "inscribed";
  std::string tool = "any";
  std::string program;
  std::vector<std::string> habits;
  bool legible = false;
  std::string occluder;
  fs::path weights;
  std::vector<std::string> networks{"detector", "marks", "inscriptions", "shapes"};
  Mix mix = Mix::Varied;
  float bare_glyphs = 0;
  float replacements = 0;
  float corrected_glyphs = 0;
  float wrong_outlines = PageOptions().wrong_outlines;
};

const std::map<std::string, Tool>& tools() {
  static const std::map<std::string, Tool> named{
      {"hand", Tool::Hand}, {"ruler", Tool::Ruler}, {"printer", Tool::Printer}, {"scissors", Tool::Scissors}};
  return named;
}

const std::map<std::string, Occluder>& occluders() {
  using enum Occluder;
  static const std::map<std::string, Occluder> named{{"glare", Glare},      {"finger", Finger}, {"hand", Hand},
                                                     {"pen", Pen},          {"block", Block},   {"shadow", Shadow},
                                                     {"sunlight", Sunlight}};
  return named;
}

const std::map<std::string, std::ostream * SampleFiles::*>& networks() {
  static const std::map<std::string, std::ostream * SampleFiles::*> named{
      {"detector", &SampleFiles::detector},         {"marks", &SampleFiles::marks},
      {"inscriptions", &SampleFiles::inscriptions}, {"shapes", &SampleFiles::shapes},
      {"separator", &SampleFiles::separator},       {"masked_inscriptions", &SampleFiles::masked_inscriptions}};
  return named;
}

/// The folder's files where it has them, and otherwise the built-in ones.
vision::Weights weights_in(const fs::path& folder) {
  return [folder, files = std::map<std::string, std::string>()](std::string_view name) mutable -> std::string_view {
    std::ifstream stream(folder / name, std::ios::binary);
    if (folder.empty() || !stream) return vision::built_in_weights(name);
    return files.try_emplace(std::string(name), std::istreambuf_iterator(stream), std::istreambuf_iterator<char>())
        .first->second;
  };
}

/// Each page has a seed of its own, so that it does not depend on how many came before.
Random random_for(const Request& request, int page) { return Random((request.seed << 32U) + page); }

std::ofstream create(const fs::path& file) {
  std::ofstream stream(file, std::ios::binary);
  if (!stream) throw std::runtime_error("cannot write " + file.string());
  stream.exceptions(std::ios::badbit | std::ios::failbit);
  return stream;
}

nlohmann::json figures_json(const Page& page) {
  auto figures = nlohmann::json::array();
  for (const Truth& truth : page.truths) {
    const cv::Rect box = truth.box;
    if (truth.look) {
      figures.push_back({{"token", truth.token}, {"row", truth.row}, {"box", {box.x, box.y, box.width, box.height}}});
    }
  }
  return figures;
}

void write_pages(const Request& request, const Materials& materials) {
  fs::create_directories(request.output);
  std::ofstream truths = create(request.output / "truth.jsonl");
  for (int index = 0; index < request.count; ++index) {
    Random random = random_for(request, index);
    PageOptions options;
    options.alphabet = request.alphabet == "plain" ? Alphabet::Plain : Alphabet::Inscribed;
    options.tool = request.tool == "any" ? random_tool(options.alphabet, random) : tools().at(request.tool);
    for (const std::string& name : request.habits) options.habits.insert(habit_names().at(name));
    if (options.habits.contains(Habit::Cards)) options.tool = Tool::Printer;
    options.legible = request.legible;
    options.wrong_outlines = request.wrong_outlines;
    options.bare_glyphs = request.bare_glyphs;
    options.replacements = request.replacements;
    options.corrected_glyphs = request.corrected_glyphs;
    options.unit = random.log_between(70, 170);
    options.margin = random.between(0.6F, 2);
    Rows rows;
    if (request.what == "pages") {
      rows = request.program.empty() ? random_program(options.alphabet, random)
                                     : figures_of(request.program, options.alphabet);
    }
    Page page = rows.empty() ? make_page_without_program(options.unit, materials, random)
                             : make_page(rows, options, materials, random);
    if (!request.occluder.empty() && !rows.empty())
      occlude(page, occluders().at(request.occluder), point_on_a_figure(page, random), random);
    const std::string name = cv::format("%04d.jpg", index);
    if (!cv::imwrite((request.output / name).string(), page.picture)) throw std::runtime_error("cannot write " + name);
    truths << nlohmann::json{{"file", name},
                             {"program", text_of(rows)},
                             {"figures", figures_json(page)},
                             {"tags", {request.alphabet}}}
           << '\n';
  }
}

void write_samples(const Request& request, const Materials& materials, const vision::Weights& weights) {
  fs::create_directories(request.output);
  create(request.output / "labels.json") << sample_labels() << '\n';
  std::list<std::ofstream> streams;
  SampleFiles files;
  for (const std::string& name : request.networks)
    files.*networks().at(name) = &streams.emplace_back(create(request.output / (name + ".bin")));
  SampleWriter writer(files, weights);
  for (int index = 0; index < request.count; ++index) {
    Random random = random_for(request, index);
    writer.add(make_training_page(request.mix, materials, random), random);
  }
}

void write_masks(const Request& request, const Materials& materials) {
  fs::create_directories(request.output);
  create(request.output / "labels.json") << sample_labels() << '\n';
  std::ofstream stream = create(request.output / "masked_inscriptions.bin");
  for (int index = 0; index < request.count; ++index) {
    Random random = random_for(request, index);
    auto [rows, options] = plan_training_page(request.mix, random);
    options.clutter = false;
    write_drawn_masks(stream, compose(rows, options, materials, random), random);
  }
}

void write_presence_records(const Request& request, const Materials& materials, const vision::Weights& weights) {
  std::ofstream stream = create(request.output);
  vision::Detector detector(weights("detector.onnx"));
  vision::Classifier classifier(weights);
  for (int index = 0; index < request.count; ++index) {
    Random random = random_for(request, index);
    write_presences(stream, make_presence_page(materials, random), detector, classifier, random);
  }
}

void write_readings(const Request& request, const Materials& materials, const vision::Weights& weights) {
  std::ofstream stream = create(request.output);
  vision::Recognizer recognizer(weights);
  for (int index = 0; index < request.count; ++index) {
    Random random = random_for(request, index);
    write_reading(stream, recognizer, materials, random);
  }
}

void write_occlusion_records(const Request& request, const Materials& materials) {
  std::ofstream stream = create(request.output);
  for (int index = 0; index < request.count; ++index) {
    Random random = random_for(request, index);
    write_occlusions(stream, materials, random);
  }
}

int run(int argc, char** argv) {
  Request request;
  CLI::App app("Makes pictures of programs with their truth, and the samples that the networks are trained on.");
  app.add_option("what", request.what,
                 "pages or negatives: a folder for `shapelang eval`; the others: records for training")
      ->required()
      ->check(CLI::IsMember({"pages", "negatives", "samples", "masks", "presences", "readings", "occlusions"}));
  app.add_option("-o,--output", request.output, "The folder or file to write")->required();
  app.add_option("-n,--count", request.count, "How many pages")->capture_default_str();
  app.add_option("--seed", request.seed, "The same seed gives the same pages")->capture_default_str();
  app.add_option("--ink", request.ink, "The output of prepare_ink.py")->check(CLI::ExistingFile);
  app.add_flag("--held-out", request.held_out, "Use only the writers that are never trained on");
  app.add_option("--paper", request.paper, "A folder of photographs of blank paper")->check(CLI::ExistingDirectory);
  app.add_option("--real", request.real, "The output of prepare_real.py")->check(CLI::ExistingDirectory);
  app.add_option("--habit", request.habits, "What the pupil, teacher or camera does")
      ->check(CLI::IsMember(habit_names()));
  app.add_option("--over", request.occluder, "What lies or falls on one figure of each page")
      ->check(CLI::IsMember(occluders()));
  const std::map<std::string, Mix> mixes{{"varied", Mix::Varied},   {"classroom", Mix::Classroom},
                                         {"crowded", Mix::Crowded}, {"inscriptions", Mix::Inscriptions},
                                         {"shapes", Mix::Shapes},   {"careless", Mix::Careless}};
  app.add_option("--mix", request.mix, "The kind of pages that samples are cut from")
      ->transform(CLI::CheckedTransformer(mixes));
  app.add_option("--for", request.networks, "The networks to write samples for")
      ->delimiter(',')
      ->check(CLI::IsMember(networks()))
      ->capture_default_str();
  app.add_option("--weights", request.weights, "A folder of networks to use in place of the built-in ones")
      ->check(CLI::ExistingDirectory);
  app.add_flag("--legible", request.legible, "Leave out what a person would have trouble reading");
  app.add_option("--alphabet", request.alphabet)->check(CLI::IsMember({"inscribed", "plain"}));
  app.add_option("--tool", request.tool, "What the figures are made with")->check(CLI::IsMember(tools()));
  app.add_option("--program", request.program, "Draw this, with spaces between tokens, instead of random programs");
  app.add_option("--wrong-outlines", request.wrong_outlines, "The share of glyphs that get any outline")
      ->check(CLI::Range(0.0, 1.0))
      ->capture_default_str();
  app.add_option("--bare-glyphs", request.bare_glyphs, "The share of operators and keywords that get no outline")
      ->check(CLI::Range(0.0, 1.0));
  app.add_option("--corrected-glyphs", request.corrected_glyphs, "The share of ? figures that hold a corrected glyph")
      ->check(CLI::Range(0.0, 1.0));
  app.add_option("--replacements", request.replacements, "The share of figures that stand by a crossed-out first try")
      ->check(CLI::Range(0.0, 1.0));
  CLI11_PARSE(app, argc, argv);

  cv::setNumThreads(1);  // Several runs with different seeds use the cores better.
  Materials materials;
  if (!request.ink.empty()) materials.load_ink(request.ink, request.held_out);
  if (!request.paper.empty()) materials.load_paper(request.paper);
  if (!request.real.empty()) materials.load_real(request.real, request.held_out);
  const vision::Weights weights = weights_in(request.weights);
  if (request.what == "samples") {
    write_samples(request, materials, weights);
  } else if (request.what == "masks") {
    write_masks(request, materials);
  } else if (request.what == "presences") {
    write_presence_records(request, materials, weights);
  } else if (request.what == "readings") {
    write_readings(request, materials, weights);
  } else if (request.what == "occlusions") {
    write_occlusion_records(request, materials);
  } else {
    write_pages(request, materials);
  }
  return 0;
}

}  // namespace
}  // namespace shapelang::datasets

int main(int argc, char** argv) {
  try {
    return shapelang::datasets::run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << "shapelang-generate: " << error.what() << '\n';
    return 2;
  }
}

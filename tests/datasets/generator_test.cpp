#include <gtest/gtest.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>
#include <sstream>

#include "datasets/generator/masks.hpp"
#include "datasets/generator/occluders.hpp"
#include "datasets/generator/records.hpp"
#include "datasets/generator/samples.hpp"
#include "lang/shape/grammar.hpp"
#include "vision/classify/geometry.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;

Page page_with_seed(std::uint64_t seed) {
  Random random(seed);
  return make_training_page(Mix::Varied, {}, random);
}

std::filesystem::path scratch_folder() {
  const auto folder = std::filesystem::path(testing::TempDir()) / cv::tempfile();
  std::filesystem::create_directories(folder);
  return folder;
}

TEST(Generator, TheSeedDecidesThePage) {
  EXPECT_EQ(cv::norm(page_with_seed(5).picture, page_with_seed(5).picture, cv::NORM_INF), 0);
  EXPECT_NE(cv::sum(page_with_seed(5).picture), cv::sum(page_with_seed(6).picture));
}

TEST(Generator, BoxesHoldAllTheInkAndNoMore) {
  for (const Tool tool : {Tool::Hand, Tool::Ruler, Tool::Printer, Tool::Scissors}) {
    Random random(3);
    PageOptions options;
    options.alphabet = tool == Tool::Scissors ? Alphabet::Plain : Alphabet::Inscribed;
    options.tool = tool;
    options.clutter = options.photographed = false;
    const Page page = make_page(figures_of("( 12 + 7 ) * A\nPRINT", options.alphabet), options, {}, random);
    ASSERT_EQ(page.truths.size(), 9U);
    cv::Mat1b grey;
    cv::cvtColor(page.picture, grey, cv::COLOR_BGR2GRAY);
    const cv::Mat1b ink = grey < grey(0, 0) - 12;
    const cv::Mat1b left_over = ink.clone();
    for (const Truth& truth : page.truths) {
      const cv::Rect box = cv::Rect(truth.box) - cv::Point(6, 6) + cv::Size(12, 12);
      EXPECT_GT(vision::overlap(cv::boundingRect(ink(box)) + box.tl(), truth.box), 0.7F);
      left_over(box) = 0;
    }
    EXPECT_EQ(cv::countNonZero(left_over), 0);
  }
}

TEST(Generator, MostProgramsAreWellFormedAndSomeHaveASlip) {
  for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
    Random random(1);
    int broken = 0;
    for (int i = 0; i < 300; ++i) broken += lang::is_well_formed(text_of(random_program(alphabet, random))) ? 0 : 1;
    EXPECT_GT(broken, 5);
    EXPECT_LT(broken, 40);
  }
}

TEST(Generator, RefusesATokenThatTheAlphabetLacks) {
  EXPECT_EQ(text_of(figures_of("FOR 12 DO\n3 END", Alphabet::Inscribed)), "FOR 12 DO\n3 END");
  EXPECT_THROW(figures_of("FOR 12 DO", Alphabet::Plain), std::invalid_argument);
}

struct Samples {
  std::ostringstream views;
  std::ostringstream marks;
  std::ostringstream inscriptions;
  std::ostringstream shapes;
  std::ostringstream masked;

  explicit Samples(Alphabet alphabet) {
    Random random(2);
    const Page page = make_page(figures_of("3 + 4", alphabet), {.alphabet = alphabet, .unit = 60}, {}, random);
    SampleWriter({&views, &marks, &inscriptions, &shapes, nullptr, &masked}, vision::built_in_weights)
        .add(page, random);
  }
};

// The training scripts read the records by these sizes.
TEST(Generator, WritesWholeCropRecords) {
  constexpr std::size_t kLabels = 12;
  const Samples plain(Alphabet::Plain);
  EXPECT_EQ(plain.shapes.view().size(), 3 * (kLabels + 4 * (vision::kFeatureCount + vision::kShapeCrop.area())));
  EXPECT_EQ(plain.inscriptions.view().size(), 0U);

  const Samples inscribed(Alphabet::Inscribed);
  EXPECT_EQ(inscribed.shapes.view().size(), 0U);
  EXPECT_EQ(inscribed.inscriptions.view().size(), 3 * (kLabels + 4 * vision::kInscriptionCrop.area()));
  EXPECT_EQ(inscribed.masked.view().size(), 3 * (kLabels + vision::kInscriptionCrop.area()));
  const std::size_t mark = kLabels + sizeof(vision::Context) + 2 * sizeof(cv::Vec4f) + 4 * vision::kMarkCrop.area();
  EXPECT_EQ(inscribed.marks.view().size() % mark, 0U);
  EXPECT_GE(inscribed.marks.view().size(), 3 * mark);
}

TEST(Generator, AMaskLiesOnItsCropsInkAndLeavesTheOutlineOut) {
  Random random(2);
  // Enough figures for some to be turned or mirrored.
  const Rows rows = figures_of("3 + 7 * 4 % 5 > 9\nIF A == B DO PRINT END\n6 / 8 < 1 != 0", Alphabet::Inscribed);
  const Page page = make_page(rows, {.unit = 80, .clutter = false, .photographed = false, .legible = true}, {}, random);
  std::ostringstream stream;
  SampleWriter({.separator = &stream}, vision::built_in_weights).add(page, random);
  std::string records = std::move(stream).str();
  const std::size_t pixels = vision::kShapeCrop.area();
  ASSERT_EQ(records.size(), page.truths.size() * 5 * pixels);
  for (std::size_t at = 0; at < records.size(); at += 5 * pixels) {
    cv::Mat1b darkness;
    cv::extractChannel(cv::Mat(vision::kShapeCrop, CV_8UC4, &records[at]), darkness, 0);
    const cv::Mat1b mask = cv::Mat(vision::kShapeCrop, CV_8U, &records[at + 4 * pixels]) > 127;
    const cv::Mat1b ink = darkness > 40;
    cv::Mat1b near_ink;  // The mask of a fine line is wider than the line.
    cv::dilate(ink, near_ink, {});
    EXPECT_GT(cv::countNonZero(mask), 10) << at;
    EXPECT_EQ(cv::countNonZero(mask & ~near_ink), 0) << at;
    EXPECT_LT(cv::countNonZero(mask), 0.7 * cv::countNonZero(ink)) << at;
  }
}

TEST(Generator, DrawsALabelledMaskForEachInscriptionWithoutAPage) {
  Random random(2);
  const Rows rows = figures_of("3 + 7 IF A == B DO PRINT END", Alphabet::Inscribed);
  std::ostringstream stream;
  write_drawn_masks(stream, compose(rows, {.clutter = false}, {}, random), random);
  std::string records = std::move(stream).str();
  const std::size_t size = sizeof(Labels) + vision::kInscriptionCrop.area();
  ASSERT_EQ(records.size(), rows[0].size() * size);
  for (std::size_t i = 0; i < rows[0].size(); ++i) {
    const cv::Mat1b crop = cv::Mat(vision::kInscriptionCrop, CV_8U, &records[i * size + sizeof(Labels)]);
    EXPECT_GT(cv::countNonZero(crop > 100), 20) << i;
    EXPECT_LT(cv::countNonZero(crop > 100), crop.total() / 2) << i;
    Labels labels;
    std::memcpy(&labels, &records[i * size], sizeof labels);
    // A turned glyph teaches only its pose.
    EXPECT_EQ(labels.pose == 0 ? sample_labels()["token"][labels.token].get<std::string>() : "",
              labels.pose == 0 ? rows[0][i]->token : "");
  }
}

TEST(Generator, WholeNumbersShareAnOutlineAndCancelledWorkIsNoFigure) {
  Random random(2);
  const PageOptions options{.unit = 40, .habits = {Habit::WholeNumbers, Habit::StruckRow}};
  std::vector<std::string> tokens;
  int cancelled = 0;
  for (const Truth& truth : make_page(figures_of("12345 + 7", Alphabet::Inscribed), options, {}, random).truths) {
    if (truth.look) tokens.push_back(truth.token);
    cancelled += truth.kind == Truth::Kind::CrossedOut ? 1 : 0;
  }
  EXPECT_EQ(tokens, (std::vector<std::string>{"1234", "5", "+", "7"}));
  EXPECT_GT(cancelled, 0);
}

TEST(Generator, APageWhoseGlyphsAreAllBareHasAPlaceToCover) {
  Random random(1);
  const Page page = make_page(figures_of("IF PRINT", Alphabet::Inscribed), {.bare_glyphs = 1}, {}, random);
  for (const Truth& truth : page.truths) EXPECT_FALSE(truth.look);
  EXPECT_TRUE(cv::Rect2f({}, page.picture.size()).contains(point_on_a_figure(page, random)));
}

TEST(Generator, WithoutDataItUsesOnlyTheFontThatTheBuildRequires) {
  Random random(1);
  for (int i = 0; i < 30; ++i) EXPECT_EQ(random_font({}, random).family, "DejaVu Sans");
}

TEST(Materials, HeldOutWritersAndTheOthersNeverMeet) {
  const auto folder = scratch_folder();
  std::ofstream(folder / "ink.jsonl") << R"({"label":"E","writer":"seen","held_out":false,"strokes":[[0,0,1,1]]})"
                                         "\n"
                                      << R"({"label":"E","writer":"unseen","held_out":true,"strokes":[[0,0,1,1]]})"
                                         "\n";
  for (const bool held_out : {false, true}) {
    Materials materials;
    materials.load_ink(folder / "ink.jsonl", held_out);
    Random random(1);
    for (int i = 0; i < 20; ++i) EXPECT_EQ(materials.writer(random), held_out ? "unseen" : "seen");
  }
  std::filesystem::remove_all(folder);
}

TEST(Materials, PaperWithNoLicenceIsLeftOut) {
  const auto folder = scratch_folder();
  for (const char* name : {"free.png", "unknown.png"}) cv::imwrite((folder / name).string(), cv::Mat3b::zeros(20, 20));
  std::ofstream(folder / "SOURCES.csv") << "file,licence\r\nfree.png,MIT\r\nunknown.png,none stated\r\n";
  std::ofstream(folder / "index.csv") << "file,x,y,w,h,kind\nfree.png,1,2,8,9,plain\nunknown.png,0,0,5,5,plain\n";
  Materials materials;
  materials.load_paper(folder);
  ASSERT_EQ(materials.papers().size(), 1U);
  EXPECT_EQ(materials.papers().front().size(), cv::Size(8, 9));
  std::filesystem::remove_all(folder);
}

}  // namespace
}  // namespace shapelang::datasets

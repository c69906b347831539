// Work as it comes from a platform: in ZIP files, and in a folder for each pupil.
#include "cli/grading/scans/scan_files.hpp"
#include "tests/grading/grade_fixture.hpp"
#include "tests/grading/zip.hpp"

namespace shapelang::cli {
namespace {

using classroom::zip_of;

std::string jpeg_of(const cv::Mat3b& paper) { return vision::encode_jpeg(paper, 80); }

TEST_F(Grade, MarksAZipFileAsItsFilesAndWritesNoneOfThem) {
  const ClassSet set = class_set();
  const std::string first = jpeg_of(filled(set, 0, {Five, Two}));
  put("in/all.ZIP", zip_of({{"../../escaped.jpg", first},
                            {"__MACOSX/._escaped.jpg", "fork"},
                            {"notes.docx", "words"},
                            {"Pe\244a\\more.zip", zip_of({{"scan", jpeg_of(filled(set, 1, {Two, Two}))}})},
                            {"/broken.png", "not a picture"}}));
  for (int run = 0; run < 2; ++run) {
    const Reply reply = grade({"in"});
    EXPECT_EQ(verdicts(reply), "correct correct wrong correct");
    EXPECT_THAT(reply.at("/file"), HasSubstr("in/all.ZIP/Peña/more.zip/scan"));
    EXPECT_THAT(reply.err, HasSubstr("in/all.ZIP/broken.png: This file is not a picture"));
    EXPECT_THAT(reply.err, HasSubstr("Pages: 3."));
  }
  EXPECT_EQ(boxes_read, 4);
  EXPECT_THAT(grade({}).err, HasSubstr("Pages: 3."));
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator("."))
    EXPECT_NE(entry.path().stem(), "escaped");
  EXPECT_FALSE(fs::exists("../escaped.jpg") || fs::exists("../../escaped.jpg"));
}

TEST_F(Grade, SaysWhyAZipFileDoesNotOpen) {
  const std::string whole = zip_of({{"a.jpg", jpeg_of(free_page(Five))}});
  std::string flipped = whole;
  flipped[whole.size() / 2] ^= 1;
  const std::vector<std::pair<std::string, std::string>> files{
      {whole.substr(0, whole.size() / 2), "a.zip: This cannot be unpacked"},
      {flipped, "a.zip/a.jpg: This cannot be unpacked"},
      {zip_of({{"a.jpg", "secret"}}, "password"), "If it has a password"},
      {zip_of({{"a.txt", "words"}}), "holds no scans"},
      {zip_of({{"b.zip", zip_of({{"c.zip", whole}})}}), "a.zip/b.zip/c.zip: This ZIP file lies within two others"}};
  for (const auto& [bytes, complaint] : files) {
    put("a.zip", bytes);
    const Reply reply = call({"grade", "a.zip"});
    EXPECT_THAT(reply.err, HasSubstr(complaint));
    EXPECT_EQ(reply.exit_code, 2);
  }
}

TEST_F(Grade, LimitsWhatAZipFileMayHold) {
  const std::string large(1'100'000, '\0');
  put("a.zip", zip_of({{"a.jpg", large}, {"b.jpg", large}, {"c.txt", ""}}));
  const auto code_under = [](const grading::ArchiveLimits& limits) -> std::string_view {
    try {
      grading::ScanFiles(Words{"a.zip"}, {}, nullptr, limits).next().value_or(grading::FoundFile()).open();
    } catch (const std::exception& refusal) {
      return notice_of(refusal).message.code;
    }
    return "";
  };
  EXPECT_EQ(code_under({}), "not-a-picture");
  EXPECT_EQ(code_under({.files = 2}), "archive-too-large");
  EXPECT_EQ(code_under({.mebibytes = 2}), "archive-too-large");
  EXPECT_EQ(code_under({.mebibytes_a_file = 1}), "file-too-large");
}

TEST_F(Grade, KnowsAFreePageByWhoHandedItIn) {
  const std::vector<std::pair<std::string, std::string>> names{
      {"Pupil A_41_assignsubmission_file_/image.jpg", "Pupil B_42_assignsubmission_file_/image.jpg"},
      {"a pupil/8.jpg", "Pupil_B/photos/8.jpg"},
      {"007/8.jpg", "7/8.jpg"},
      {"apupil_007_88_image.jpg", "bpupil_LATE_7_89_image.jpg"},
      {"Pupil A - sums.jpg", "class/8/7.jpg"}};
  for (const auto& [first, second] : names) {
    put("all.zip", zip_of({{first, jpeg_of(free_page(Five))}, {second, jpeg_of(free_page(Two))}}));
    EXPECT_EQ(verdicts(call({"grade", "--expect", "5", "all.zip", "--roster", "class.csv", "--json"})),
              "correct wrong missing")
        << first;
  }
  scan("in/Pupil D_43_assignsubmission_file_/image.jpg", free_page(Five));
  scan("in/Pupil E/IMG_0042.jpg", free_page(Five));
  EXPECT_EQ(plain(call({"grade", "in", "--json"}).at("/student")), "Pupil D Pupil E");
}

TEST_F(Grade, GivesANumberedCopyToWhoHandedItInAndDoubtsAnothersSheet) {
  const ClassSet copy({"two.toml"}, "copy.pdf");
  scan("in/Pupil A/a.jpg", filled(copy, 0, {Five, Two}));
  scan("in/Pupil B/a.jpg", filled(copy, 0, {Two, Two}));
  scan("in/Pupil C/a.jpg", filled(class_set(), 0, {Two, Five}));
  const Reply reply = grade({"in", "--roster", "class.csv"});
  EXPECT_EQ(verdicts(reply), "correct correct wrong correct missing missing wrong wrong");
  EXPECT_THAT(reply.err, HasSubstr("printed for another name:\n  007/1: in/Pupil C/a.jpg"));
  EXPECT_EQ(reply.exit_code, 3);
}

}  // namespace
}  // namespace shapelang::cli

// Nobody gets another's mark without the teacher being told.
#include <sstream>

#include "tests/grading/grade_fixture.hpp"
#include "vision/draw/render.hpp"
#include "vision/sheet/locate.hpp"

namespace shapelang::cli {
namespace {

constexpr const char* kRenumbered = "id,name\n007,Pupil N\n7,\"A, Pupil\"\n8,Pupil B\n9,Pupil C\n";

/// With corner codes that say nothing of the name.
cv::Mat3b as_version_1(const cv::Mat3b& paper) {
  namespace sheet = vision::sheet;
  sheet::Stamp stamp = sheet::locate(paper).stamp;
  stamp.name_check.clear();
  vision::scene::Scene page = vision::blank_page(stamp.paper);
  sheet::add_corner_codes(page, stamp);
  const cv::Mat3b codes = vision::Document::from_bytes(vision::renderer().pdf({&page, 1})).page(0).pixels;
  const float scale = classroom::scale_of(paper);
  cv::Mat3b result = paper.clone();
  for (const sheet::Corner corner : sheet::kCorners) {
    const cv::Rect2f place = sheet::place_of(corner, stamp.paper);
    const cv::Rect area =
        cv::Rect2f((place.tl() - cv::Point2f(1, 1)) * scale, (place.br() + cv::Point2f(1, 1)) * scale);
    codes(area).copyTo(result(area));
  }
  return result;
}

std::string scan_id(const Reply& reply, int answer, int scan) {
  std::istringstream ids(reply.at("/scans/" + std::to_string(scan) + "/scan"));
  std::string id;
  for (int count = 0; count <= answer; ++count) ids >> id;
  return id.substr(1, id.size() - 2);
}

TEST_F(Grade, FollowsTheNameThroughARenumberedList) {
  scan("a.jpg", filled(class_set(), 0, {Five, Unsure}));
  put("typed.csv", "student,exercise,program\n007,2,wrong\n8,1,5\n");
  EXPECT_EQ(verdicts(grade({"a.jpg", "--roster", "class.csv", "--corrections", "typed.csv"})),
            "correct wrong missing missing correct missing");
  put("class.csv", kRenumbered);
  for (int run = 0; run < 3; ++run) {
    if (run == 2) fs::remove("marks/state.sqlite");
    const Reply reply = grade({"a.jpg", "--roster", "class.csv"});
    EXPECT_EQ(verdicts(reply), "missing missing correct wrong missing missing correct missing");
    EXPECT_THAT(reply.err, HasSubstr("other IDs now:\n  007 → 7 · A, Pupil\n"));
    EXPECT_EQ(reply.exit_code, 0);
  }
  // The newcomer's sheet is printed from the new list, and so has the same ID.
  scan("b.jpg", filled(class_set(), 0, {Two, Two}));
  EXPECT_THAT(verdicts(grade({"b.jpg"})), testing::StartsWith("wrong correct correct wrong"));
}

TEST_F(Grade, AsksWhoseASheetIsWhenItsNameHasLeftTheList) {
  scan("a.jpg", filled(class_set(), 0, {Five, Two}));
  put("class.csv", "id,name\n007,Pupil Á. Other\n");
  const Reply reply = grade({"a.jpg", "--roster", "class.csv"});
  EXPECT_EQ(plain(reply.at("/student")) + ' ' + verdicts(reply), "007 007 #007 #007 missing missing correct correct");
  EXPECT_EQ(reply.exit_code, 3);
  EXPECT_THAT(contents_of("marks/report.html"), HasSubstr("Whose sheet is this?"));
  put("typed.csv", "student,exercise,name\n#007,,007\n");
  EXPECT_EQ(verdicts(grade({"--corrections", "typed.csv"})), "correct correct");
  EXPECT_EQ(grade({}).exit_code, 0);
}

TEST_F(Grade, ReadsASheetOfVersion1AndNoticesANewNameUnderItsId) {
  scan("a.jpg", as_version_1(filled(class_set(), 0, {Five, Two})));
  EXPECT_EQ(verdicts(grade({"a.jpg", "--roster", "class.csv"})), "correct correct missing missing missing missing");
  put("new.csv", kRenumbered);
  const Reply reply = grade({"--roster", "new.csv"});
  EXPECT_THAT(verdicts(reply), testing::StartsWith("missing missing missing missing"));
  EXPECT_THAT(reply.err, HasSubstr("printed for another name:\n  #007: a.jpg"));
  EXPECT_EQ(reply.exit_code, 3);
  EXPECT_EQ(grade({"--roster", "class.csv"}).exit_code, 0);
}

TEST_F(Grade, GivesPhotocopiesAwayOneByOneWithTheirCorrections) {
  const ClassSet set = class_set();
  scan("a.jpg", filled(set, 0, {Five, Unsure}));
  put("typed.csv", "student,exercise,program\n007,2,correct\n");
  grade({"a.jpg", "--roster", "class.csv", "--corrections", "typed.csv"});
  scan_all("b.pdf", {filled(set, 0, {Two, Scribble}), filled(set, 0, {Two, Nothing})});
  const Reply before = grade({"b.pdf"});
  EXPECT_THAT(verdicts(before), testing::StartsWith("review correct"));
  const std::string first = scan_id(before, 0, 0);
  const std::string second = scan_id(before, 0, 1);
  put("typed.csv", "scan,student,exercise,program,name\n" + second + ",,2,5,\n" + first + ",,,,Pupil C\n" + second +
                       ",,,,Pupil B\n");
  const std::string apart = "wrong blank wrong wrong correct correct";
  EXPECT_EQ(verdicts(grade({"--corrections", "typed.csv"})), apart);
  EXPECT_EQ(verdicts(grade({})), apart);
  fs::remove("marks/state.sqlite");
  EXPECT_EQ(verdicts(grade({"a.jpg", "b.pdf", "--roster", "class.csv"})), apart);
  put("typed.csv", "scan,student,exercise,name\n" + second + ",,,undo\n");
  EXPECT_EQ(verdicts(grade({"--corrections", "typed.csv"})), "wrong wrong missing missing correct correct");
}

TEST_F(Grade, KeepsANameOfVersion1OnEveryScanOfItsSheet) {
  const cv::Mat3b paper = filled(ClassSet({"two.toml"}, "copy.pdf"), 0, {Five, Two});
  scan_all("a.pdf", {paper, paper});
  const std::string first = scan_id(grade({"a.pdf"}), 0, 0);
  put("marks/corrections.csv", "version,scan,student,exercise,reading,program,name\n1," + first + ",1,,,,Visitor\n");
  EXPECT_EQ(plain(grade({}).at("/name")), "Visitor Visitor");
  EXPECT_EQ(plain(grade({}).at("/name")), "Visitor Visitor");
}

TEST_F(Grade, MarksEverySheetOnAPhoto) {
  const ClassSet set = class_set();
  cv::Mat3b desk;
  cv::hconcat(std::vector{filled(set, 0, {Five, Two}), filled(set, 2, {Two, Nothing})}, desk);
  classroom::Random random(1);
  scan("a.jpg", classroom::captured(desk, {.degrees = 3, .lean = 0.1F, .zoom = 0.8F}, random));
  for (const Words& words : {Words{"a.jpg", "--roster", "class.csv"}, Words{}}) {
    const Reply reply = grade(words);
    EXPECT_EQ(verdicts(reply), "correct correct missing missing wrong blank");
    EXPECT_NE(scan_id(reply, 0, 0), scan_id(reply, 4, 0));
    EXPECT_EQ(reply.exit_code, 0);
  }
}

TEST_F(Grade, GivesADrawnOnBackToThePageBeforeIt) {
  const ClassSet set = class_set();
  scan_all("a.pdf",
           {filled(set, 0, {Five, Nothing}), free_page(Two), filled(set, 1, {Five, Nothing}), free_page(Nothing)});
  const Reply reply = grade({"a.pdf", "--roster", "class.csv"});
  EXPECT_EQ(verdicts(reply), "correct review correct blank missing missing");
  EXPECT_THAT(reply.err, HasSubstr("back of a page:\n  007 · Pupil A: a.pdf, page 2\n"));
  EXPECT_THAT(contents_of("marks/pages.csv"), HasSubstr("a.pdf,2,no-codes,007,"));
  EXPECT_THAT(contents_of("marks/report.html"), HasSubstr(R"(alt="a.pdf, page 2")"));
}

TEST_F(Grade, TakesAnUntouchedSheetForAnAbsence) {
  const ClassSet set = class_set();
  scan_all("a.pdf", {filled(set, 0, {Five, Nothing}), set.paper(1)});
  const Reply reply = grade({"a.pdf", "--roster", "class.csv"});
  EXPECT_THAT(reply.err, HasSubstr("whole sheet is blank:\n  7 · Pupil B\n"));
  EXPECT_THAT(reply.err, HasSubstr("Class average: 1 of 1.5 (66.7%)"));
  EXPECT_THAT(contents_of("marks/gradebook.csv"), HasSubstr("7,Pupil B,0,0,0,1.5,0,0,,absent\n"));
}

}  // namespace
}  // namespace shapelang::cli

#include <cstdlib>

#include "cli/grading/scans/database.hpp"
#include "tests/grading/grade_fixture.hpp"
#include "vision/sheet/locate.hpp"

namespace shapelang::cli {
namespace {

TEST_F(Grade, PrintsEachPupilsPagesAndSaysWhereTheBoxesAre) {
  put("long.toml",
      std::string(kSpec) + "rows = 9\n[[exercise]]\nprompt = 'اطبع ١٠'\nsolution = '10 PRINT'\nrows = 10\n");
  const Reply reply = call(
      {"worksheet", "long.toml", "--roster", "class.csv", "--paper", "letter", "--duplex", "--json", "-o", "a.pdf"});
  EXPECT_EQ(reply.at("/page"), "1 2 3 5 6 7 9 10 11");
  EXPECT_THAT(reply.out,
              testing::StartsWith(R"({"schema":1,"page":1,"student":"007","exercise":1,"box_mm":[19.95,45,176,38]})"));
  const vision::Document sheets = vision::Document::open("a.pdf");
  EXPECT_EQ(sheets.page_count(), 12);
  const vision::sheet::Stamp stamp = vision::sheet::locate(sheets.page(6).pixels).stamp;
  EXPECT_EQ(stamp.pupil + '/' + std::to_string(stamp.page), "7/3");

  EXPECT_EQ(plain(call({"worksheet", "two.toml", "--copies", "2", "--first-copy", "31", "--json", "-o", "a.pdf"})
                      .at("/student")),
            "31 31 32 32");
  EXPECT_EQ(call({"worksheet", "long.toml", "--answers", "-o", "key.pdf"}).exit_code, 0);
  EXPECT_EQ(vision::sheet::locate(vision::Document::open("key.pdf").page(0).pixels).codes, 0);
}

TEST_F(Grade, MarksNobodyDownWhereAFiguresRivalWouldMakeTheAnswerRight) {
  scan("a.jpg", filled(class_set(), 0, {Five, Five}));
  // Both read as 2 + 3, and the second should give 2.
  for (const auto& [rival, wanted] : {std::pair(vision::Alternative{"8", 0.1}, "correct wrong"),
                                      {{"0", 0.001}, "correct wrong"},
                                      {{"0", 0.01}, "correct review"}}) {
    recognize = [other = rival](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
      vision::Reading reading = reading_of_dots(picture);
      reading.figures.back().alternatives = {{"?", 0.1}, other};
      return reading;
    };
    fs::remove_all("marks");
    EXPECT_EQ(verdicts(grade({"a.jpg"})), wanted);
  }
  // The reading is kept, and the doubt counts only for as long as the answer is wrong.
  std::string spec = kSpec;
  put("two.toml", spec.replace(spec.find("result = 2"), 10, "result = 5"));
  EXPECT_EQ(verdicts(grade({"a.jpg"})), "correct correct");
}

TEST_F(Grade, WeighsARivalOnAFreePageAndWhereOnlyTheWayUpWasInDoubt) {
  scan("a.jpg", filled(class_set(), 0, {Five, Five}));
  scan("free.jpg", free_page(Five));
  bool doubts_way_up = false;
  recognize = [&](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    vision::Reading reading = reading_of_dots(picture);
    reading.figures.back().alternatives = {{"0", 0.01}};
    if (doubts_way_up) reading.doubts.push_back({vision::Doubt::Kind::WhichWayUp, {}});
    vision::spell_out(reading);
    return reading;
  };
  EXPECT_EQ(verdicts(call({"grade", "--expect", "2", "free.jpg", "--json"})), "review");
  EXPECT_EQ(verdicts(call({"grade", "--expect", "3", "free.jpg", "--json"})), "wrong");
  doubts_way_up = true;
  EXPECT_EQ(verdicts(grade({"a.jpg"})), "correct review");
}

TEST_F(Grade, TellsAMistakeBeforeItWritesAnything) {
  put("bad.toml", "[[exercise]]\nprompt = 'A'\nresutl = 5\n");
  for (const Words& words :
       {Words{"worksheet", "bad.toml", "-o", "out.pdf"}, Words{"grade", "bad.toml", "a.jpg", "-o", "out.pdf"}}) {
    const Reply reply = call(words);
    EXPECT_THAT(reply.err, testing::StartsWith("bad.toml, line 3: resutl means nothing here."));
    EXPECT_EQ(reply.exit_code, 2);
    EXPECT_FALSE(fs::exists("out.pdf"));
  }
  EXPECT_THAT(call({"worksheet", "bad.toml", "-o", "out.pdf", "--language", "es"}).err,
              HasSubstr("línea 3: resutl no significa"));
  put("class.xlsx", std::string("PK\3\4\0\0\1", 7));
  EXPECT_THAT(grade({"a.jpg", "--roster", "class.xlsx"}).err, HasSubstr("choose CSV"));
  put("marks/gradebook.csv", "id,name\n1,Pupil\n");
  EXPECT_THAT(grade({"a.jpg", "--roster", "marks/gradebook.csv"}).err, HasSubstr("would destroy"));
}

TEST_F(Grade, WarnsOfLettersThatNoFontHas) {
  put("class.csv", "id,name\n1,Pupil \U0010FFFD\n");
  EXPECT_THAT(call({"worksheet", "two.toml", "--roster", "class.csv", "-o", "a.pdf"}).err,
              HasSubstr("No installed font"));
}

TEST_F(Grade, AccountsForEveryPageAndEveryPupil) {
  const ClassSet set = class_set();
  put("other.toml", "[[exercise]]\nprompt = 'Other'\nresult = 1");
  const cv::Mat3b first = filled(set, 0, {Five, Two});
  fs::create_directory("pile");
  scan_all("pile/a.pdf", {filled(set, 1, {Two, Nothing}), free_page(Nothing),
                          ClassSet({"other.toml"}, "other.pdf").paper(0), first, free_page(Two)});
  scan("pile/deeper/again.jpg", first);
  put("pile/broken.jpg", contents_of("pile/deeper/again.jpg").substr(0, 9000));
  put("pile/empty.pdf", "");

  const Reply reply = grade({"pile", "pile/a.pdf", "gone.jpg", "--roster", "class.csv"});
  EXPECT_EQ(reply.exit_code, 3);
  EXPECT_EQ(contents_of("marks/answers.csv"),
            "student,name,exercise,verdict,points,program,output,file,page\n"
            "007,Pupil A,1,correct,1,2 + 3,5,pile/a.pdf,4\n007,Pupil A,2,correct,0.5,'- 3 + 5,2,pile/a.pdf,4\n"
            "7,Pupil B,1,wrong,0,'- 3 + 5,2,pile/a.pdf,1\n7,Pupil B,2,blank,0,,,pile/a.pdf,1\n"
            "8,Pupil C,1,missing,,,,,\n8,Pupil C,2,missing,,,,,\n");
  EXPECT_EQ(
      contents_of("marks/gradebook.csv"),
      "\uFEFFstudent,name,1,2,total,out_of,review,missing,percent,status\n007,Pupil A,1,0.5,1.5,1.5,0,0,100,complete\n"
      "7,Pupil B,0,0,0,1.5,0,0,0,complete\n8,Pupil C,missing,missing,,1.5,0,2,,incomplete\n");
  for (const char* row : {"a.pdf,1,marked,7,1,1,", "a.pdf,2,blank-back", "a.pdf,3,another-worksheet",
                          "a.pdf,4,marked,007,1,2,", "a.pdf,5,no-codes", "again.jpg,1,marked,007,1,2,",
                          "broken.jpg,1,unreadable", "empty.pdf,1,unreadable", "gone.jpg,1,unreadable"}) {
    EXPECT_THAT(contents_of("marks/pages.csv"), HasSubstr(row));
  }
  EXPECT_EQ(std::ranges::count(contents_of("marks/rejects.csv"), '\n'), 6);
  EXPECT_THAT(reply.err, HasSubstr("Pages: 9. Marked: 3. Blank backs: 1. Rejected: 5."));
  EXPECT_THAT(reply.err, HasSubstr("No scan:\n  8 · Pupil C\n"));
  EXPECT_THAT(reply.err, HasSubstr("007 · Pupil A: pile/a.pdf, page 4; pile/deeper/again.jpg"));

  const vision::Document feedback = vision::Document::open("marks/feedback.pdf");
  ASSERT_EQ(feedback.page_count(), 2);
  const cv::Mat3b page = feedback.page(1).pixels;
  const auto color_at = [&](cv::Point2f place) { return page(cv::Point(place * classroom::scale_of(page))); };
  EXPECT_LT(color_at({37, 60})[1], 60) << "the pupil's first dot";
  EXPECT_EQ(color_at({18, 87}), cv::Vec3b(0x30, 0x17, 0xC0)) << "the red tag of a wrong answer";
  EXPECT_EQ(vision::sheet::locate(page).codes, 0);
}

TEST_F(Grade, LeavesOutWhatIsCrossedOutAndReviewsABoxWithNothingElse) {
  recognize = [](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    vision::Reading reading = reading_of_dots(picture);
    reading.ignored = {{{{}, picture.size()}}};
    return reading;
  };
  scan("a.jpg", filled(class_set(), 0, {PartlyRead, Scribble}));
  EXPECT_EQ(verdicts(grade({"a.jpg"})), "correct review");
  EXPECT_THAT(contents_of("marks/report.html"), HasSubstr("What was drawn is crossed out or rubbed out."));
  EXPECT_THAT(contents_of("marks/report.html"), HasSubstr(R"(<span class="ignored")"));
}

TEST_F(Grade, RemembersThatANumberWasOneFigure) {
  put("two.toml", "[[exercise]]\nprompt = 'A'\nresult = 125\nmax_figures = 1\n");
  recognize = [](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    vision::Reading reading{.figures = {{.token = "125", .box = {{}, picture.size()}}}};
    vision::spell_out(reading);
    return reading;
  };
  scan("a.jpg", filled(class_set(), 0, {Five}));
  EXPECT_EQ(verdicts(grade({"a.jpg"})), "correct");
  EXPECT_EQ(verdicts(grade({})), "correct");
}

TEST_F(Grade, LeavesEveryDoubtToTheTeacher) {
  const ClassSet set = class_set();
  scan_all("a.pdf", {filled(set, 0, {Unsure, Scribble}), filled(set, 1, {Turned, Two}), filled(set, 1, {Turned, Five}),
                     filled(set, 2, {Unsure, Nothing}), filled(set, 2, {Five, Two})});
  const Reply reply = grade({"a.pdf", "--roster", "class.csv"});
  // The last pupil's first answer was read the same way twice, and surely once.
  EXPECT_EQ(verdicts(reply), "review review review review correct review");
  EXPECT_EQ(reply.at("/points"), "null null null null 1 null");
  EXPECT_EQ(reply.exit_code, 3);
}

TEST_F(Grade, DoubtsASureReadingThatLeavesAMarkOut) {
  scan("a.jpg", filled(class_set(), 0, {PartlyRead, Two}));
  const Reply reply = grade({"a.jpg"});
  EXPECT_EQ(verdicts(reply), "review correct");
  EXPECT_THAT(reply.at("/reason"), HasSubstr("left out of the reading"));
}

TEST_F(Grade, KeepsCorrectionsWhateverComesLater) {
  const ClassSet set = class_set();
  scan("a.jpg", filled(set, 0, {Unsure, Unsure}));
  EXPECT_EQ(verdicts(grade({"a.jpg", "--roster", "class.csv"})), "review review missing missing missing missing");

  // As a spreadsheet would save it: 007 has become 7, which is another pupil.
  std::string sheet = contents_of("marks/corrections.csv");
  sheet.replace(sheet.find(",007,1,2 + 3,,"), 14, ",7,1,2 + 3,2*3,");
  put("marks/corrections.csv", sheet);
  put("typed.csv", "student,exercise,program\n007,2,correct\n8,1,5\n");
  EXPECT_EQ(verdicts(grade({"--corrections", "typed.csv"})), "wrong correct missing missing correct missing");

  fs::remove("marks/corrections.csv");
  scan("again.jpg", filled(set, 0, {Five, Unsure}));
  EXPECT_EQ(verdicts(grade({"again.jpg"})), "wrong correct missing missing correct missing");
  fs::remove("marks/state.sqlite");
  EXPECT_EQ(verdicts(grade({"a.jpg", "--roster", "class.csv"})), "wrong correct missing missing correct missing");

  put("typed.csv", "student,exercise,program\n007,1,2+3\n007,2,undo\n");
  grade({"--corrections", "typed.csv"});
  EXPECT_EQ(verdicts(grade({})), "correct review missing missing correct missing");
}

TEST_F(Grade, AppliesNoCorrectionThatIsForAnotherPile) {
  scan("a.jpg", filled(class_set(), 0, {Five, Two}));
  const std::string stray = "2,s0000000000zzp1,007,1,,4,,,\n";
  put("marks/corrections.csv", "version,scan,student,exercise,reading,program,name,points,comment\n" + stray);
  const Reply reply = grade({"a.jpg"});
  EXPECT_EQ(verdicts(reply), "correct correct");
  EXPECT_THAT(reply.err, HasSubstr("corrections.csv, line 2: These results have no such scan"));
  EXPECT_EQ(reply.exit_code, 2);
  EXPECT_THAT(contents_of("marks/corrections.csv"), HasSubstr(stray));
}

TEST_F(Grade, GivesANumberedSheetToThePupilWhoIsNamed) {
  const ClassSet copies({"two.toml", "--copies", "2", "--first-copy", "7"}, "sheets.pdf");
  scan_all("a.pdf", {filled(copies, 0, {Five, Five}), filled(copies, 1, {Two, Two})});
  EXPECT_EQ(plain(grade({"a.pdf", "--roster", "class.csv"}).at("/student")), "007 007 7 7 8 8 #7 #7 #8 #8");
  put("names.csv", "student,exercise,program,name\n#7,,,pupil a\n#8,,,Visitor\n");
  const Reply reply = grade({"--corrections", "names.csv"});
  EXPECT_EQ(verdicts(reply), "correct wrong missing missing missing missing wrong correct");
  EXPECT_THAT(reply.err, HasSubstr("Not on the roster:\n  #8 · Visitor"));
}

TEST_F(Grade, ReadsOnlyWhatIsNew) {
  const ClassSet set = class_set();
  scan("pile/a.jpg", filled(set, 0, {Five, Nothing}));
  grade({"pile"});
  EXPECT_EQ(boxes_read, 1);
  fs::rename("pile/a.jpg", "pile/renamed.jpg");
  scan("pile/late.jpg", filled(set, 1, {Two, Two}));
  const Reply reply = grade({"pile"});
  EXPECT_EQ(boxes_read, 3);
  EXPECT_EQ(plain(reply.at("/file")), "pile/renamed.jpg pile/renamed.jpg pile/late.jpg pile/late.jpg");
  EXPECT_THAT(reply.err, Not(HasSubstr("more than once")));
  EXPECT_EQ(reply.exit_code, 0);

  // The scanner writes over its last file, and the teacher mends the spec.
  scan("pile/late.jpg", filled(set, 2, {Five, Nothing}));
  std::string spec = kSpec;
  put("two.toml", spec.replace(spec.find("result = 5"), 10, "result = 2"));
  EXPECT_EQ(verdicts(grade({"pile"})), "wrong blank correct correct wrong blank");
  EXPECT_EQ(boxes_read, 4);
}

TEST_F(Grade, TakesNoneOfItsOwnFilesForScans) {
  scan("pile/a.jpg", filled(class_set(), 0, {Five, Two}));
  for (const char* folder : {"pile/marks", "pile/marks", "pile", "pile"}) {
    EXPECT_THAT(call({"grade", "two.toml", "pile", "-o", folder}).out, HasSubstr("Pages: 1. Marked: 1.")) << folder;
  }
}

TEST_F(Grade, TellsHowToMarkSheetsFromBeforeARewording) {
  scan("a.jpg", filled(class_set(), 0, {Five, Two}));
  std::string spec = kSpec;
  put("two.toml", spec.replace(spec.find("Make 5"), 4, "Give"));
  const std::string complaint = grade({"a.jpg"}).err;
  const std::string code_line = complaint.substr(complaint.find("code = "), 15) + '\n';
  put("two.toml", code_line + spec + "rows = 3\n");
  EXPECT_THAT(grade({"a.jpg"}).err, HasSubstr("boxes of this page are not where"));
  put("two.toml", code_line + spec);
  EXPECT_EQ(verdicts(grade({"a.jpg"})), "correct correct");
}

TEST_F(Grade, GuardsTheFolder) {
  scan("a.jpg", filled(class_set(), 0, {Five, Two}));
  grade({"a.jpg"});
  EXPECT_THAT(call({"grade", "a.jpg", "-o", "marks"}).err, HasSubstr("marks holds the results of"));
  put("other.toml", "[[exercise]]\nprompt = 'Other'\nresult = 1");
  EXPECT_THAT(call({"grade", "other.toml", "a.jpg", "-o", "marks"}).err, HasSubstr("If you only reworded"));
  {
    grading::Database state("marks/state.sqlite");
    EXPECT_THAT(grade({}).err, HasSubstr("Another run is working in marks"));
    state.run_script("PRAGMA user_version = 4");
  }
  EXPECT_THAT(grade({}).err, HasSubstr("state.sqlite: This is of version 4"));
  put("marks/state.sqlite", std::string(5000, 'x'));
  EXPECT_THAT(grade({}).err, HasSubstr("cannot be read or saved"));
  EXPECT_THAT(contents_of("marks/answers.csv"), HasSubstr("007,,1,correct"));
}

TEST_F(Grade, KeepsPeoplesTextAsText) {
  put("class.csv", "id,name\n../../x,=1+1\n007,<script>alert(1)</script>\n");
  scan("-\xFF<i>.jpg", filled(class_set(), 0, {Two, Unsure}));
  EXPECT_EQ(verdicts(grade({"./-\xFF<i>.jpg", "--roster", "class.csv"})), "wrong review missing missing");
  EXPECT_THAT(contents_of("marks/answers.csv"), HasSubstr("../../x,'=1+1,1,wrong,0,'- 3 + 5,2,./-\uFFFD<i>.jpg,1"));
  EXPECT_EQ(std::distance(fs::recursive_directory_iterator("marks"), {}), 14);
  EXPECT_TRUE(fs::exists("marks/feedback-by-pupil/x-1-1.pdf"));
  for (const char* markup : {"<script>alert", "Make <b>", "<i>"})
    EXPECT_THAT(contents_of("marks/report.html"), Not(HasSubstr(markup)));

  // NOLINTNEXTLINE(bugprone-command-processor): CMake is the one unzipper that every build has
  ASSERT_EQ(std::system("'" SHAPELANG_CMAKE "' -E tar xf marks/gradebook.xlsx"), 0);
  for (const char* text : {"<t>=1+1</t>", "<t>007</t>", "<t>- 3 + 5</t>", "<t>&lt;script&gt;alert"}) {
    EXPECT_THAT(contents_of("xl/sharedStrings.xml"), HasSubstr(text));
  }
  EXPECT_THAT(contents_of("xl/worksheets/sheet1.xml"), HasSubstr(R"(<c r="F2"><v>1.5</v></c>)"));
  EXPECT_THAT(contents_of("xl/worksheets/sheet1.xml") + contents_of("xl/worksheets/sheet2.xml"), Not(HasSubstr("<f>")));
}

TEST_F(Grade, MarksFreePagesByTheirFilesNames) {
  scan("pile/007.jpg", free_page(Five));
  scan("pile/copy.jpg", free_page(Five));
  scan("pile/more/copy.jpg", free_page(Two));
  scan("pile/pupil_b.jpg", free_page(Nothing));
  scan_all("pile/stack.pdf", {free_page(Unsure), free_page(Nothing), class_set().paper(0)});
  Reply reply = call({"grade", "--expect", "5", "pile", "--json", "-o", "marks", "--roster", "class.csv"});
  EXPECT_EQ(plain(reply.at("/student")), "007 7 8 copy copy (2) stack-p1");
  EXPECT_EQ(verdicts(reply), "correct blank missing correct wrong review");
  EXPECT_THAT(reply.err, HasSubstr("page 3: This is a page of the worksheet"));
  EXPECT_EQ(verdicts(call({"grade", "--json", "-o", "marks"})), verdicts(reply));

  reply = call({"grade", "pile/more"});
  EXPECT_EQ(
      reply.out,
      "student,name,exercise,verdict,points,program,output,file,page\ncopy,,1,ran,,'- 3 + 5,2,pile/more/copy.jpg,1\n");
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_THAT(call({"grade", "--expect", "ten", "pile"}).err, HasSubstr("--expect cannot be"));
}

TEST_F(Grade, ShowsProgressOnATerminalOnly) {
  scan_all("a.pdf", {free_page(Five), free_page(Two), free_page(Five)});
  EXPECT_THAT(call({"grade", "a.pdf"}).err, Not(HasSubstr("\r")));
  terminal = TerminalSize{};
  EXPECT_THAT(call({"grade", "a.pdf"}).err, HasSubstr("....] 2/3"));
}

}  // namespace
}  // namespace shapelang::cli

// Marks as teachers give them, and the files that they go into.
#include "tests/grading/grade_fixture.hpp"

namespace shapelang::cli {
namespace {

TEST_F(Grade, TakesTheTeachersPointsAndComments) {
  scan("a.jpg", filled(class_set(), 0, {Two, Unsure}));
  put("typed.csv",
      "alumno;ejercicio;puntos;comentario\n007;1;0,25;<b>Nearly</b>\n007;2;0,5;\n007;;;Good work\n7;1;2;\n");
  const Reply first = grade({"a.jpg", "--roster", "class.csv", "--corrections", "typed.csv"});
  EXPECT_THAT(first.err, HasSubstr("line 5: This row gives 2 where the exercise is worth 1"));
  fs::remove("marks/state.sqlite");
  const Reply again = grade({"a.jpg", "--roster", "class.csv"});
  for (const Reply& reply : {first, again}) {
    EXPECT_THAT(verdicts(reply), testing::StartsWith("wrong correct missing"));
    EXPECT_THAT(reply.at("/points"), testing::StartsWith("0.25 0.5 null"));
    EXPECT_THAT(reply.at("/comment"), testing::StartsWith(R"("<b>Nearly</b>" null)"));
  }
  EXPECT_THAT(contents_of("marks/corrections.csv"), HasSubstr(",007,,,,,,Good work\n"));
  EXPECT_THAT(contents_of("marks/report.html"), Not(HasSubstr("<b>Nearly")));

  put("typed.csv", "student,exercise,points\n007,2,undo\n");
  EXPECT_THAT(grade({"--corrections", "typed.csv"}).at("/points"), testing::StartsWith("0.25 null"));
  put("typed.csv", "student,exercise,points\n007,2,half\n");
  EXPECT_THAT(grade({"--corrections", "typed.csv"}).err, HasSubstr("line 2: half is not a number of points"));
}

TEST_F(Grade, GivesAShareOfThePointsForEachCase) {
  put("two.toml",
      "[[exercise]]\nprompt = 'Double N.'\nsolution = 'N * 2'\npartial = true\npoints = 2\nforbids = ['+']\n"
      "case = [{N = 1}, {N = 2}, {N = 0}]\n");
  scan("a.jpg", class_set().paper(0));
  put("typed.csv", "student,exercise,program\n007,1,N * N\n7,1,N + 2\n8,1,4 / N * N\n");
  const Reply reply = grade({"a.jpg", "--roster", "class.csv", "--corrections", "typed.csv"});
  EXPECT_EQ(reply.at("/points"), "1.33 0 0.67");
  EXPECT_THAT(reply.at("/reason"),
              HasSubstr("With N = 1: It gives 1 and should give 2. Tries that it gets right: 2 of 3."));
}

TEST_F(Grade, AveragesTheMarksThatAreGivenInEitherStyle) {
  const ClassSet set = class_set();
  scan_all("a.pdf", {filled(set, 0, {Five, Two}), filled(set, 1, {Two, Two}), filled(set, 2, {Five, Unsure})});
  grade({"a.pdf", "--roster", "class.csv"});
  EXPECT_EQ(contents_of("marks/averages.csv"),
            "exercise,pupils,average,out_of,percent\n1,3,0.67,1,66.7\n2,2,0.5,0.5,100\ntotal,2,1,1.5,66.7\n");
  EXPECT_THAT(contents_of("marks/gradebook.csv"), HasSubstr("8,Pupil C,1,review,1,1.5,1,0,,incomplete\n"));
  put("typed.csv", "student,exercise,points,comment\n8,2,0.25,\"Yes; but, no\"\n");
  grade({"--decimal-comma", "--corrections", "typed.csv"});
  EXPECT_THAT(contents_of("marks/gradebook.csv"), HasSubstr("8;Pupil C;1;0,25;1,25;1,5;0;0;83,3;complete\n"));
  EXPECT_THAT(contents_of("marks/corrections.csv"), HasSubstr(";8;2;;;;0,25;\"Yes; but, no\"\n"));
  EXPECT_EQ(grade({}).exit_code, 0);
}

TEST_F(Grade, WritesEachPupilsFeedbackOnWhitePaper) {
  const ClassSet copies({"two.toml", "--copies", "2"}, "sheets.pdf");
  scan_all("a.pdf", {filled(copies, 0, {Five, Two}) * 0.9, filled(copies, 1, {Two, Two})});
  grade({"a.pdf", "--roster", "class.csv"});
  put("marks/feedback-by-pupil/mine.pdf", "the teacher's");
  put("typed.csv", "student,exercise,name\n1,,Pupil A\n");
  grade({"--corrections", "typed.csv"});
  Words names;
  for (const fs::directory_entry& entry : fs::directory_iterator("marks/feedback-by-pupil"))
    names.push_back(entry.path().filename());
  EXPECT_THAT(names, testing::UnorderedElementsAre(".files", "007-Pupil-A.pdf", "2.pdf", "mine.pdf"));
  const vision::Document feedback = vision::Document::open("marks/feedback-by-pupil/007-Pupil-A.pdf");
  EXPECT_EQ(feedback.page_count(), 1);
  const cv::Mat3b page = feedback.page(0).pixels;
  EXPECT_EQ(page(cv::Point(cv::Point2f(100, 200) * classroom::scale_of(page))), cv::Vec3b::all(255));
}

TEST_F(Grade, WritesAPlatformsListBackWithTheMarks) {
  const std::vector<std::array<std::string, 3>> lists{
      {"Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12),Two (13),Final Score\n    Points Possible,,,,,10,5,(read "
       "only)\n"
       "\"A, Pupil\",51,007,pa,3A,9,,90\n\"B, Pupil\",52,008,pb,3A,8,,80\n",
       "marks/for-canvas.csv",
       "Student,ID,SIS User ID,SIS Login ID,Section,Two (13)\nPoints Possible,,,,,1.5\n\"A, "
       "Pupil\",51,007,pa,3A,1\n\"B, Pupil\",52,008,pb,3A,\n"},
      {"Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments\nParticipant 41,Pupil "
       "A,,10.00,-,\nParticipant 42,Pupil B,7.00,10.00,-,\n",
       "marks/for-moodle.csv",
       "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments\nParticipant 41,Pupil "
       "A,6.67,10.00,-,\nParticipant 42,Pupil B,7.00,10.00,-,\n"},
      {"First name,Last name,ID number,Email address,Course total (Real)\nPupil,A,,a@example.org,-\n",
       "marks/for-moodle.csv", "First name,Last name,ID number,Email address,Two\nPupil,A,,a@example.org,1\n"}};
  for (const auto& [list, file, filled_in] : lists) {
    put("class.csv", list);
    fs::remove_all("marks");
    scan("a.jpg", filled(class_set(), 0, {Five, Five}));
    grade({"a.jpg", "--roster", "class.csv"});
    fs::remove(file);
    grade({"--decimal-comma"});
    EXPECT_EQ(contents_of(file), filled_in);
  }
}

TEST_F(Grade, UnderstandsASpecFromAWordProcessor) {
  put("two.toml",
      "title = “Two”\n[[exercise]]\nprompt = “Say “five”, or \"5\".”  # It’s easy\nresult = 5\npoints = 1,5\n"
      "requires = [“+”]\n[[exercise]]\nprompt = ‘Don’t.’\nresult = 2\n");
  scan("a.jpg", filled(class_set(), 0, {Five, Two}));
  EXPECT_EQ(grade({"a.jpg"}).at("/points"), "1.5 1");
  EXPECT_THAT(contents_of("marks/report.html"), HasSubstr(">Say “five”, or &#34;5&#34;.<"));
  EXPECT_THAT(contents_of("marks/report.html"), HasSubstr(">Don’t.<"));
  put("two.toml", "[[exercise]]\nprompt = 'A'\noutput = 1,5\n");
  EXPECT_THAT(grade({"a.jpg"}).err, HasSubstr("line 3: A comma cannot stand by itself in output = 1,5"));
}

}  // namespace
}  // namespace shapelang::cli

// Pictures through the commands, with readings that are built by hand.
#include <filesystem>
#include <opencv2/core.hpp>

#include "tests/cli/command_fixture.hpp"
#include "tests/evaluator/reading_of.hpp"
#include "vision/decode/document.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::cli {
namespace {

using vision::reading_of;
using Kind = vision::Doubt::Kind;

class Picture : public CommandTest {
 protected:
  void SetUp() override {
    CommandTest::SetUp();
    put_picture("a.png");
  }

  /// `2 + 3`, where the `+` might be a `*`.
  void see_a_close_call() {
    seen = reading_of("2 + 3", {{Kind::CloseCall, 1}});
    seen.figures[1].alternatives = {{"*", 0.4}};
  }
};

TEST_F(Picture, IsReadAndRun) {
  seen = reading_of("1 2 + 3 | PRINT");
  EXPECT_EQ(call({"read", "a.png"}).out, "12 + 3\nPRINT\n");
  EXPECT_EQ(call({"run", "a.png"}).out, "15\n");
  EXPECT_EQ(call({"run", "-"}, contents_of("a.png")).out, "15\n");
  EXPECT_EQ(call({"compile", "a.png"}).out, "12 3 + PRINT\n");
}

TEST_F(Picture, AnswersInJson) {
  seen = reading_of("7");
  seen.figures[0].alternatives = {{"1", 0.25}};
  EXPECT_EQ(call({"read", "--json", "a.png"}).out,
            R"({"schema":1,"file":"a.png","page":1,"status":"ok","program":"7","figures":[{"token":"7","row":0,)"
            R"("box":[0,0,10,10],"shape":"circle","color":"black","filled":false,"glyph":null,"confidence":0.5,)"
            R"("alternatives":[{"token":"1","confidence":0.25}]}],"ignored":[],"risk":0.0,"mirrored":false,)"
            R"("warnings":[],"error":null})"
            "\n");
}

TEST_F(Picture, ErrorsAndStepsPointAtFigures) {
  seen = reading_of("1 2 | 4 / 0");
  EXPECT_THAT(call({"run", "a.png"}).err, HasSubstr("a.png, row 2, figure 4: Nothing can be divided"));
  const Reply reply = call({"run", "a.png", "--json", "--trace"});
  EXPECT_EQ(reply.at("/error/figure"), "3");
  EXPECT_EQ(reply.at("/trace/2/figure"), "4");
  EXPECT_EQ(reply.exit_code, 1);
}

TEST_F(Picture, AnUnsureOneRunsOnlyOnRequest) {
  see_a_close_call();
  const Reply refused = call({"run", "a.png", "--json"});
  EXPECT_EQ(refused.exit_code, 3);
  EXPECT_EQ(refused.at("/status"), R"("unsure")");
  EXPECT_EQ(refused.at("/stack"), "[]");
  EXPECT_EQ(refused.at("/error/kind"), R"("input")");
  EXPECT_EQ(refused.at("/warnings/0/figure"), "1");

  const Reply guessed = call({"run", "a.png", "--best-guess"});
  EXPECT_EQ(guessed.out, "5\n");
  EXPECT_EQ(guessed.exit_code, 0);
  EXPECT_THAT(guessed.err, HasSubstr("could be *"));

  EXPECT_EQ(call({"read", "a.png"}).out, "2 + 3\n");
  EXPECT_EQ(call({"read", "a.png"}).exit_code, 3);
  EXPECT_EQ(call({"compile", "--emit", "tokens", "a.png"}).exit_code, 3);
  EXPECT_EQ(call({"draw", "a.png", "-o", "b.svg"}).exit_code, 3);
}

TEST_F(Picture, AGuessAtAnUnreadableMarkIsASyntaxError) {
  seen = reading_of("2 ? 3", {{Kind::UnreadableMark, 1}});
  const Reply reply = call({"run", "a.png", "--best-guess", "--json"});
  EXPECT_EQ(reply.at("/error/code"), R"("unreadable-figure")");
  EXPECT_EQ(reply.at("/error/figure"), "1");
  EXPECT_EQ(reply.exit_code, 1);
}

TEST_F(Picture, ADoubtShowsTheFlagThatSettlesIt) {
  see_a_close_call();
  EXPECT_THAT(call({"run", "a.png"}).err, HasSubstr("For + add --fix '2=+'. For * add --fix '2=*'."));
  const Reply reply = call({"run", "a.png", "--fix", "2=*"});
  EXPECT_EQ(reply.out, "6\n");
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_EQ(call({"read", "a.png", "--fix", "2==", "--fix", "1=x", "--fix", "3=^"}).out, "X = **\n");
}

TEST_F(Picture, AFixMayBeAnythingThatOneOutlineHolds) {
  see_a_close_call();
  EXPECT_EQ(call({"run", "a.png", "--fix", "1=1250", "--fix", "2=>="}).out, "1\n");
  EXPECT_EQ(call({"run", "a.png", "--fix", "2=45"}).out, "2453\n");
  EXPECT_EQ(call({"read", "a.png", "--fix", "1=def", "--fix", "2=q", "--fix", "3=≤"}).out, "DEF Q <=\n");
}

TEST_F(Picture, ANumberInOneOutlineIsOneFigure) {
  seen = reading_of("120 5 + 30 / 0");
  const Reply reply = call({"run", "a.png", "--json", "--trace"});
  EXPECT_EQ(reply.at("/program"), R"("1205 + 30 / 0")");
  EXPECT_EQ(reply.at("/trace/1/figure"), "3");
  EXPECT_EQ(reply.at("/error/figure"), "4");
}

TEST_F(Picture, TwoFiguresAreNotOneSign) {
  seen = reading_of("2 < = 3");
  EXPECT_EQ(call({"run", "a.png", "--json"}).at("/error/code"), R"("no-or-equal")");
}

TEST_F(Picture, TellsWhatWasTakenBack) {
  using enum vision::Ignored::Reason;
  seen = reading_of("7");
  seen.ignored = {{{20, 0, 10, 12}, CrossedOut}, {{}, CrossedOut}, {{}, RubbedOut}, {{}, Stray}};
  seen.risk = 0.012345;
  seen.mirrored = true;
  const Reply reply = call({"run", "a.png", "--json"});
  EXPECT_EQ(reply.at("/ignored/0"), R"({"box":[20,0,10,12],"reason":"crossed-out"})");
  EXPECT_EQ(reply.at("/risk") + ' ' + reply.at("/mirrored") + reply.err, "0.0123 true");
  EXPECT_EQ(call({"run", "a.png"}).err, "a.png: Marks left out as crossed out: 2. Marks left out as rubbed out: 1.\n");
  EXPECT_THAT(call({"read", "a.png", "--language", "es"}).err, HasSubstr("Marcas tachadas, que no cuentan: 2."));
}

TEST_F(Picture, AnIgnoredBoxIsScaledAsAFiguresIs) {
  put("large.jpg", vision::encode_jpeg(cv::Mat3b(4000, 6000, cv::Vec3b::all(255)), 50));
  seen = reading_of("7 8");
  seen.ignored = {{seen.figures[1].box}};
  const Reply reply = call({"read", "large.jpg", "--json"});
  EXPECT_NE(reply.at("/ignored/0/box"), "[20,0,10,10]");
  EXPECT_EQ(reply.at("/ignored/0/box"), reply.at("/figures/1/box"));
}

TEST_F(Picture, FlagsStillFitAfterAMarkIsDropped) {
  seen = reading_of("? 2 + 3", {{Kind::UnreadableMark, 0}, {Kind::CutOff, 3}});
  EXPECT_THAT(call({"run", "a.png"}).err, HasSubstr("--fix 1=none"));
  EXPECT_THAT(call({"run", "a.png", "--fix", "1=none"}).err, HasSubstr("--fix 4=3"));
  EXPECT_EQ(call({"run", "a.png", "--fix", "1=none", "--fix", "4=3"}).out, "5\n");
}

TEST_F(Picture, AFixThatCannotApplyIsAWrongCall) {
  see_a_close_call();
  for (const char* fix : {"4=7", "0=7", "2", "2=", "2=12345", "2=O", "2=AB", "2=< =", "2=?", "2=+ +", "x=1"}) {
    EXPECT_EQ(call({"run", "a.png", "--fix", fix}).exit_code, 2) << fix;
  }
  EXPECT_EQ(call({"run", "a.png", "a.png", "--fix", "2=*"}).exit_code, 2);
}

TEST_F(Picture, EveryDoubtHasItsOwnMessage) {
  const std::vector<std::pair<vision::Doubt, std::string>> cases{{{Kind::UnreadableMark, 1}, "cannot be read"},
                                                                 {{Kind::CloseCall, 0}, "stray mark"},
                                                                 {{Kind::CutOff, 0}, "runs off the edge"},
                                                                 {{Kind::CutOff}, "cut off"},
                                                                 {{Kind::UnclearRow, 0}, "between two rows"},
                                                                 {{Kind::NeedsColor}, "Scan in colour"},
                                                                 {{Kind::WhichWayUp}, "which way up"},
                                                                 {{Kind::TooSmall}, "too small"},
                                                                 {{Kind::Blurred}, "too blurred"},
                                                                 {{Kind::Hidden}, "may hide a figure"},
                                                                 {{Kind::TooManyFigures}, "limit of 2000 figures"}};
  for (const auto& [doubt, message] : cases) {
    seen = reading_of("1 ?", {doubt});
    EXPECT_THAT(call({"read", "a.png"}).err, HasSubstr(message));
    EXPECT_THAT(call({"read", "a.png", "--language", "es"}).err, HasSubstr("Qué probar"));
  }
}

TEST_F(Picture, OneWithNoFiguresNeverRuns) {
  EXPECT_THAT(call({"run", "a.png"}).err, HasSubstr("no figures"));
  EXPECT_EQ(call({"read", "a.png", "--json"}).at("/status"), R"("empty")");
  EXPECT_EQ(call({"run", "a.png", "--best-guess"}).exit_code, 3);
  seen = reading_of("", {{Kind::TooManyFigures}});
  const Reply reply = call({"run", "a.png", "--best-guess", "--max-figures", "5"});
  EXPECT_THAT(reply.err, HasSubstr("limit of 5 figures"));
  EXPECT_EQ(reply.exit_code, 3);
}

TEST_F(Picture, OptionsReachTheRecogniser) {
  recognize = [](const cv::Mat& picture, const vision::ReadOptions& options) {
    options.on_stage("ink mask", picture, 1.5);
    return reading_of(options.separate_digits && options.max_figures == 9 ? "1" : "0");
  };
  EXPECT_EQ(call({"read", "a.png", "--separate-digits", "--max-figures", "9", "--debug-dir", "d/e"}).out, "1\n");
  EXPECT_EQ(contents_of("d/e/times.tsv"), "stage\tmilliseconds\n01-ink-mask\t1.50\n");
  EXPECT_EQ(contents_of("d/e/01-ink-mask.png"), contents_of("a.png"));
}

TEST_F(Picture, ALargeOneIsReadAgainCloserIfItsFiguresAreTooSmall) {
  call({"draw", "-e", "7", "-o", "page.pdf"});
  std::vector<int> widths;
  recognize = [&](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    widths.push_back(picture.cols);
    return widths.size() == 1 ? reading_of("?", {{Kind::TooSmall}}) : reading_of("7");
  };
  const Reply reply = call({"read", "page.pdf", "--json"});
  ASSERT_EQ(widths.size(), 2);
  EXPECT_GT(widths[1], widths[0]);
  EXPECT_EQ(reply.at("/status"), R"("ok")");
}

TEST_F(Picture, BoxesAreInTheShownPixelsHoweverItWasReduced) {
  call({"draw", "-e", "7", "-o", "page.pdf"});
  recognize = [](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    vision::Reading reading = reading_of("7");
    reading.figures[0].box = {{}, picture.size()};
    return reading;
  };
  // A4 is 2480.3 pixels wide at 300 to the inch.
  EXPECT_NEAR(std::stoi(call({"read", "page.pdf", "--json"}).at("/figures/0/box/2")), 2480, 2);
}

TEST_F(Picture, AFloodOfDoubtsIsCutShortWithThePagesOwnFirst) {
  std::vector<vision::Doubt> doubts(30, {Kind::CloseCall, 0});
  doubts.push_back({Kind::Blurred});
  seen = reading_of("1", doubts);
  const std::string said = call({"read", "a.png"}).err;
  EXPECT_THAT(said, testing::StartsWith("a.png: The picture is too blurred"));
  EXPECT_THAT(said, HasSubstr("More doubts: 23."));
  EXPECT_NE(call({"read", "a.png", "--json"}).at("/warnings/30"), "-");
}

TEST_F(Picture, TooManyPixelsAreRefused) {
  put_picture("big.png", 1001, 1000);
  const Reply reply = call({"read", "big.png", "--max-megapixels", "1"});
  EXPECT_THAT(reply.err, HasSubstr("1001 x 1000 pixels, more than the limit of 1 megapixels"));
  EXPECT_EQ(reply.exit_code, 2);
}

TEST_F(Picture, TheOverlayShowsTheErrorAndSparesTheInput) {
  seen = reading_of("4 / 0");
  EXPECT_EQ(call({"read", "a.png", "--overlay", "read.png"}).exit_code, 0);
  EXPECT_EQ(call({"run", "a.png", "--overlay", "run.png"}).exit_code, 1);
  const auto red_pixels = [](const char* file) {
    cv::Mat1b red;
    cv::inRange(vision::Document::open(file).page(0).pixels, cv::Scalar(0, 0, 170), cv::Scalar(80, 60, 255), red);
    return cv::countNonZero(red);
  };
  EXPECT_EQ(red_pixels("read.png"), 0);
  EXPECT_GT(red_pixels("run.png"), 20);

  const std::string original = contents_of("a.png");
  EXPECT_EQ(call({"run", "a.png", "--overlay", "./a.png"}).exit_code, 2);
  EXPECT_EQ(contents_of("a.png"), original);

  call({"read", "a.png", "a.png", "--overlay", "each.png"});
  EXPECT_EQ(contents_of("each-1.png"), contents_of("read.png"));
  EXPECT_EQ(contents_of("each-2.png"), contents_of("read.png"));
}

TEST_F(Picture, ProgramsResultsAndCardsAreDrawn) {
  EXPECT_EQ(call({"draw", "-e", "FOR 2 DO 1 END", "--alphabet", "plain", "-o", "p.SVG", "--json"}).at("/drawn"),
            R"x("FOR 2 ( 1 )")x");
  EXPECT_THAT(contents_of("p.SVG"), HasSubstr("<svg"));
  EXPECT_THAT(call({"draw", "-e", "total = 1", "-o", "p.pdf"}).err, HasSubstr("TOTAL has no figure of its own"));
  EXPECT_EQ(call({"run", "-e", "2 PRINT -30 PRINT", "--draw-result", "r.png", "--json"}).at("/drawn"), R"("2\n- 30")");
  EXPECT_EQ(call({"run", "-e", "6 * 7", "--draw-result", "r.png", "--json"}).at("/drawn"), R"("42")");
  EXPECT_EQ(call({"cards", "-o", "c.pdf", "--language", "es"}).exit_code, 0);
  EXPECT_TRUE(contents_of("c.pdf").starts_with("%PDF"));
}

TEST_F(Picture, ABrokenProgramIsDrawnOnlyOnRequest) {
  EXPECT_EQ(call({"draw", "-e", "5 2 +", "-o", "p.png"}).exit_code, 1);
  EXPECT_FALSE(std::filesystem::exists("p.png"));
  EXPECT_EQ(call({"draw", "-e", "5 2 +", "-o", "p.png", "--as-is"}).exit_code, 0);
  EXPECT_THAT(call({"draw", "-e", "1 + 2", "-o", "p.png", "--max-figures", "2"}).err, HasSubstr("limit of 2"));
}

TEST_F(Picture, EvalScoresASet) {
  seen = reading_of("2 + 3");
  put("truth.jsonl", R"({"file": "a.png", "program": "2 + 3"})"
                     "\r\n"
                     R"({"file": "a.png", "program": "2 * 3", "tags": ["pencil"]})");
  const Reply reply = call({"eval", ".", "--failures", "--contact-sheet", "sheet.png"});
  EXPECT_EQ(reply.out,
            ".: 1 of 2 right (50.0%), 0 flagged, 1 silently misread\n"
            "  figures: 83.3% of 6 right\n"
            "  commonest confusions (drawn → read):\n      1  *  →  +\n"
            "  failures by tag:\n      1  pencil\n"
            "  a.png: silently misread\n    drawn: 2 * 3\n    read: 2 + 3\n");
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_TRUE(contents_of("sheet.png").starts_with("\x89PNG"));
  EXPECT_EQ(call({"eval", ".", "--json"}).at("/confusions"), R"([{"count":1,"drawn":"*","read":"+"}])");
}

TEST_F(Picture, EvalReportsWhatItCannotRead) {
  put("gone/truth.jsonl", R"({"file": "gone.png", "program": "1"})");
  put("broken/truth.jsonl", "\n{");
  const Reply reply = call({"eval", "broken", "nowhere", "gone", "--json"});
  EXPECT_THAT(reply.err, HasSubstr("broken/truth.jsonl: Line 2"));
  EXPECT_THAT(reply.err, HasSubstr("nowhere/truth.jsonl: There is no file"));
  EXPECT_THAT(reply.err, HasSubstr("gone/gone.png: There is no file"));
  EXPECT_EQ(reply.at("/flagged"), "1");
  EXPECT_EQ(reply.exit_code, 2);
}

}  // namespace
}  // namespace shapelang::cli

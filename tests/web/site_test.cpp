#include "cli/web/site.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <opencv2/imgproc.hpp>
#include <sstream>

#include "cli/core/http/guard.hpp"
#include "cli/core/pipeline/readers.hpp"
#include "cli/web/invitation.hpp"
#include "vision/draw/program.hpp"
#include "vision/sheet/qr.hpp"

namespace shapelang::cli::web {
namespace {

using http::random_token;
using http::Response;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using testing::Pair;
using Fields = std::map<std::string, std::string>;

/// As compact JSON, what a pointer finds in the body.
std::string at(const Response& response, const std::string& pointer) {
  return nlohmann::json::parse(response.body).value(nlohmann::json::json_pointer(pointer), nlohmann::json("-")).dump();
}

std::string picture_of(const std::string& program) {
  cv::Mat picture;
  cv::copyMakeBorder(vision::draw_program(vision::transcribe(program)), picture, 150, 150, 100, 100,
                     cv::BORDER_REPLICATE);
  return vision::encode_png(picture);
}

class SiteTest : public testing::Test {
 protected:
  Response send(const std::string& method, const std::string& path, const std::string& body, const Fields& query,
                Fields headers) {
    if (!site_) site_.emplace(settings, recognize, Locale());
    headers.insert({{"host", "127.0.0.1:8737"}, {"content-length", std::to_string(body.size())}});
    return site_->answer({method, path, query, headers, [&](const http::Sink& sink) {
                            ++bodies_read;
                            sink(body);
                            return true;
                          }});
  }
  Response get(const std::string& path, const Fields& headers = {}) { return send("GET", path, "", {}, headers); }
  Response post(const std::string& path, const std::string& body, const Fields& query = {},
                const Fields& headers = {}) {
    return send("POST", path, body, query, headers);
  }

  Settings settings;
  Recognizer recognize = read_with_idle_reader;
  int bodies_read = 0;

 private:
  std::optional<Site> site_;
};

TEST_F(SiteTest, MangoBajitoIsNotOffered) {
  EXPECT_THAT(get("/api/languages").body, Not(HasSubstr("mango")));
  EXPECT_EQ(get("/mango.js").status, 404);
  EXPECT_EQ(post("/api/script", R"({"lang": "mango", "program": ""})").status, 403);
}

TEST_F(SiteTest, AScriptTakesItsInputAndTellsWhenItNeedsMore) {
  settings.all_languages = true;
  const Response response =
      post("/api/script", R"json({"lang": "mango", "input": ["A"], "before": "jeva q : higuerote = \"? \"",
      "program": "rescata(hablame(q));\nhablame(q)"})json");
  EXPECT_EQ(at(response, "/output"), R"(["? A","A","? "])");
  EXPECT_EQ(at(response, "/trace/1/printed"), R"("? A")");
  EXPECT_EQ(at(response, "/error/code") + at(response, "/error/line"), R"("no-input"2)");
}

TEST_F(SiteTest, AScriptMeetsLimitsWithoutHearingOfFlags) {
  const Response response = post("/api/script", R"({"lang": "funx", "program": "F n { F n } F 1"})");
  EXPECT_EQ(at(response, "/error/code"), R"("too-many-calls")");
  EXPECT_THAT(at(response, "/error/advice"), Not(HasSubstr("--")));
  EXPECT_EQ(post("/api/script", std::string(settings.script_bytes + 1, ' ')).status, 413);
}

TEST_F(SiteTest, AMalformedScriptIsRefused) {
  for (const std::string& body : std::vector<std::string>{
           "", "1 + 2", R"({"lang": "asm", "program": ""})", R"({"lang": "funx"})",
           R"({"lang": "funx", "program": "", "input": [1]})", R"({"input":)" + std::string(100'000, '[')}) {
    EXPECT_EQ(post("/api/script", body).status, 400) << body.substr(0, 50);
  }
}

TEST_F(SiteTest, ThePageComesFromMemoryUnderAPolicy) {
  const Response page = get("/");
  EXPECT_THAT(page.body, HasSubstr("<title>Shapelang</title>"));
  EXPECT_THAT(page.headers, Contains(Pair("Content-Security-Policy", HasSubstr("default-src 'none'"))));
  EXPECT_THAT(get("/main.js").content_type, HasSubstr("javascript"));
  for (const std::string path :
       {"/../CMakeLists.txt", "//index.html", "/page/main.js", SHAPELANG_SOURCE_DIR "/README.md"}) {
    EXPECT_EQ(get(path).status, 404) << path;
  }
  EXPECT_EQ(post("/", "").status, 405);
  EXPECT_EQ(get("/api/run").status, 405);
}

TEST_F(SiteTest, OnlyItsOwnNameAndOriginAreAnswered) {
  for (const std::string host : {"localhost:1", "LocalHost", "127.0.0.1", "[::1]:8737"}) {
    EXPECT_EQ(post("/api/run", "1", {}, {{"host", host}, {"origin", "http://" + host}}).status, 200) << host;
  }
  bodies_read = 0;
  for (const std::string host :
       {"", "other.example", "localhost.other.example:8737", "127.0.0.1:1@other.example", "127.0.0.12"}) {
    EXPECT_EQ(at(post("/api/run", "1", {}, {{"host", host}}), "/error/code"), R"("wrong-host")") << host;
  }
  for (const std::string origin : {"null", "", "http://other.example", "http://127.0.0.1:9999"}) {
    EXPECT_EQ(post("/api/run", "1", {}, {{"origin", origin}}).status, 403) << origin;
  }
  EXPECT_EQ(bodies_read, 0);
}

TEST_F(SiteTest, AClassNeedsTheToken) {
  settings.token = random_token();
  settings.hosts = {"192.0.2.7"};
  const std::string prefix = '/' + settings.token;
  EXPECT_NE(settings.token, random_token());
  EXPECT_EQ(get(prefix + '/', {{"host", "192.0.2.7:8737"}}).status, 200);
  EXPECT_EQ(at(post(prefix + "/api/run", "6 * 7"), "/result"), R"("42")");
  EXPECT_THAT(get(prefix).headers, Contains(Pair("Location", prefix + '/')));
  for (const std::string& path :
       {std::string("/"), std::string("/api/alphabets"), prefix + "x/", prefix.substr(0, 9) + '/'}) {
    EXPECT_EQ(get(path).status, 403) << path;
    EXPECT_THAT(get(path).body, Not(HasSubstr(settings.token)));
  }
}

TEST_F(SiteTest, EachStepNamesItsFigures) {
  const Response run = post("/api/run", "x = 12 # a comment\n\n5 2 ^ x");
  EXPECT_EQ(at(run, "/figures/5"), R"({"apart":true,"row":2,"token":"2"})");
  EXPECT_EQ(at(run, "/figures/6/token"), R"("**")");
  EXPECT_EQ(at(run, "/trace/0/figure") + at(run, "/trace/0/figure_count"), "22");
  EXPECT_EQ(at(run, "/trace/1/stored"), R"({"name":"X","value":"12"})");
  EXPECT_EQ(at(run, "/trace/5/stack"), R"(["5","4096"])");
  EXPECT_EQ(at(run, "/listing/0"), R"({"instruction":"PUSH 12","label":"main"})");
  EXPECT_EQ(at(post("/api/run", "2 ** 62 + 1"), "/result"), R"("4611686018427387905")");
}

TEST_F(SiteTest, AnErrorIsOnItsFigureInEitherLanguage) {
  const Response run = post("/api/run", "7 PRINT\n10 / 0", {{"language", "es"}});
  EXPECT_EQ(run.status, 200);
  EXPECT_EQ(at(run, "/output") + at(run, "/error/figure") + at(run, "/error/line"), R"(["7"]42)");
  EXPECT_THAT(at(run, "/error/message"), HasSubstr("cero"));
}

TEST_F(SiteTest, AnEndlessLoopEndsAtTheStepLimit) {
  const Response run = post("/api/run", "WHILE 1 DO END");
  EXPECT_EQ(at(run, "/steps") + at(run, "/error/kind"), R"(10000000"limit")");
  EXPECT_EQ(nlohmann::json::parse(run.body)["trace"].size(), 2000U);
  EXPECT_THAT(at(run, "/error/advice"), Not(HasSubstr("--")));
}

TEST_F(SiteTest, OrElseAtTheTimeLimit) {
  settings.run.limits.steps = 0;
  settings.seconds = 1;
  const Response run = post("/api/run", "WHILE 1 DO END");
  EXPECT_EQ(run.status, 503);
  EXPECT_EQ(at(run, "/error/code"), R"("took-too-long")");
}

TEST_F(SiteTest, WhatIsTooLargeIsRefusedWithItsReason) {
  settings.scan.decode.max_pixels = 1'000'000;
  for (const std::string length : {"33554433", "99999999999999999999999"}) {
    EXPECT_EQ(post("/api/read", "", {}, {{"content-length", length}}).status, 413);
  }
  EXPECT_EQ(post("/api/read", "", {}, {{"content-length", "-1"}}).status, 411);
  EXPECT_EQ(post("/api/read", "", {}, {{"transfer-encoding", "chunked"}}).status, 411);
  EXPECT_EQ(post("/api/read", "", {}, {{"content-encoding", "gzip"}}).status, 415);
  EXPECT_EQ(bodies_read, 0);
  const Response picture = post("/api/read", vision::encode_png(cv::Mat1b(1001, 1000, 255)));
  EXPECT_EQ(picture.status, 413);
  EXPECT_THAT(at(picture, "/error/message"), HasSubstr("1000 x 1001"));
  EXPECT_EQ(post("/api/run", std::string(2001, '1')).status, 413);
  EXPECT_EQ(post("/api/run", std::string(2001, '\n')).status, 413);
}

TEST_F(SiteTest, AFullLineOfPhotosRefusesPhotosAndNotPrograms) {
  settings.queue_length = 1;
  const std::string photo = picture_of("1");
  Response second_photo;
  Response program;
  recognize = [&](const cv::Mat& /*picture*/, const vision::ReadOptions& /*options*/) {
    second_photo = post("/api/read", photo);
    program = post("/api/run", "1");
    return vision::Reading();
  };
  EXPECT_EQ(at(post("/api/read", photo), "/error/code"), R"("no-figures")");
  EXPECT_EQ(second_photo.status, 503);
  EXPECT_THAT(second_photo.headers, Contains(Pair("Retry-After", "2")));
  EXPECT_EQ(program.status, 200);
}

TEST_F(SiteTest, ReadsAPhotoAndNamesWhatIsNone) {
  const Response reading = post("/api/read", picture_of("12 + 3 PRINT"), {{"preview", "1"}});
  EXPECT_EQ(at(reading, "/status") + at(reading, "/program"), R"("ok""12 + 3 PRINT")");
  EXPECT_THAT(at(reading, "/preview"), testing::StartsWith("\"data:image/jpeg;base64,/9j/"));
  EXPECT_EQ(at(post("/api/read", SHAPELANG_SOURCE_DIR "/datasets/examples/first.jpg"), "/error/code"),
            R"("not-a-picture")");
  EXPECT_EQ(at(post("/api/read", post("/api/draw", "1").body), "/error/code"), R"("not-a-photo")");
}

TEST_F(SiteTest, AReadingTellsWhatItLeftOut) {
  recognize = [](const cv::Mat& /*picture*/, const vision::ReadOptions& /*options*/) {
    vision::Reading reading{.figures = {{.token = "91"}, {.token = "<="}, {.token = "W"}},
                            .doubts = {{vision::Doubt::Kind::CloseCall, 1}},
                            .mirrored = true,
                            .ignored = {{{1, 2, 3, 4}, vision::Ignored::Reason::RubbedOut}},
                            .risk = 0.25};
    vision::spell_out(reading);
    return reading;
  };
  const Response reading = post("/api/read", picture_of("1"));
  EXPECT_EQ(at(reading, "/ignored"), R"([{"box":[1,2,3,4],"reason":"rubbed-out"}])");
  EXPECT_EQ(at(reading, "/risk") + ' ' + at(reading, "/mirrored"), "0.25 true");
  EXPECT_EQ(at(reading, "/warnings/0/figure"), "1");
  EXPECT_EQ(at(post("/api/draw", "1 <= 2", {{"alphabet", "plain"}}), "/error/code"), R"("not-in-plain")");
}

TEST_F(SiteTest, ThePdfReadsBackAsTheProgram) {
  const Response pdf = post("/api/draw", "FOR 2 DO 7 PRINT END", {{"alphabet", "plain"}});
  EXPECT_EQ(read_with_idle_reader(vision::Document::from_bytes(pdf.body).page(0).pixels, {}).program,
            "FOR 2 ( 7 PRINT )");
  EXPECT_EQ(post("/api/draw", "").status, 422);
  EXPECT_EQ(post("/api/draw", "1", {{"paper", "napkin"}}).status, 400);
}

TEST_F(SiteTest, AStillProgramSettlesOnceAndCamerasAreCounted) {
  settings.cameras = 1;
  const std::string frame = picture_of("6 * 7");
  const auto show = [&](const std::string& camera, int time) {
    return post("/api/live", frame, {{"camera", camera}, {"milliseconds", std::to_string(time)}});
  };
  std::vector<std::string> programs;
  for (int time = 0; time < 1500; time += 100) programs.push_back(at(show("a", time), "/verdict/program"));
  EXPECT_THAT(programs, Contains(R"("6 * 7")").Times(1));
  EXPECT_EQ(at(show("b", 0), "/error/code"), R"("too-many-cameras")");
  post("/api/live/stop", "", {{"camera", "a"}});
  EXPECT_EQ(show("b", 0).status, 200);
  EXPECT_EQ(show("", 0).status, 400);
}

TEST(Invitation, TheCodeOnTheTerminalScansAsTheAddress) {
  const std::string url = "http://192.0.2.7:8737/" + random_token() + '/';
  cv::Mat1b picture(100, 100, 255);
  std::istringstream lines(qr_text(url, false));
  int y = 0;
  for (std::string line; std::getline(lines, line); y += 2) {
    for (int x = 0; !line.empty(); ++x) {
      if (line.starts_with("▀") || line.starts_with("█")) picture(y, x) = 0;
      if (line.starts_with("▄") || line.starts_with("█")) picture(y + 1, x) = 0;
      line.erase(0, line[0] == ' ' ? 1 : 3);
    }
  }
  cv::resize(picture, picture, {}, 5, 5, cv::INTER_NEAREST);
  const auto found = vision::sheet::qr_codec().find(picture.data, picture.cols, picture.rows, picture.cols);
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].bytes, url);
}

}  // namespace
}  // namespace shapelang::cli::web

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "cli/challenges/link.hpp"
#include "cli/grading/marks/response.hpp"
#include "cli/grading/settings.hpp"
#include "cli/grading/sheets/layout.hpp"
#include "cli/web/program_routes.hpp"
#include "tests/datasets/course_answers.hpp"

namespace shapelang::cli::challenges {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::Not;

const Locale kSpanish = Locale::named("es").value_or(Locale());

json ask(const std::string& path, const std::string& body = "", const std::map<std::string, std::string>& query = {},
         Locale locale = {}) {
  static const web::Routes routes = web::program_routes({});
  const http::Request request{path == "/api/course" ? "GET" : "POST",
                              path,
                              query,
                              {{"content-length", std::to_string(body.size())}},
                              [&](const http::Sink& sink) {
                                sink(body);
                                return true;
                              }};
  try {
    return json::parse(web::dispatch(routes, path, request, locale).body);
  } catch (const UserError& error) {
    const http::Response response = web::refusal(request, error, locale);
    EXPECT_EQ(response.status / 100, 4);
    return json::parse(response.body);
  }
}

json checked(const std::string& worksheet, std::size_t challenge, const std::string& program) {
  return ask("/api/check", json{{"worksheet", worksheet}, {"challenge", challenge}, {"program", program}}.dump());
}

/// From the file, as `grade` reads it.
grading::Spec spec_of(const std::string& name, Locale locale) {
  const std::string path = SHAPELANG_SOURCE_DIR "/datasets/course/" + std::string(locale.code()) + '/' + name + ".toml";
  return grading::load_worksheet(path, {grading::kAnswerSteps, locale}).spec;
}

TEST(Check, AgreesWithGradeAcrossTheCourseAndThroughALink) {
  std::map<std::string_view, int> verdicts;
  for (const auto& [name, answers] : grading::kAnswers) {
    for (const Locale locale : {Locale(), kSpanish}) {
      const grading::Spec spec = spec_of(name, locale);
      const std::string link = encode(without_solutions(spec));
      for (std::size_t index = 0; index < answers.size(); ++index) {
        std::vector<std::string> programs = answers[index].wrong;
        programs.insert(programs.end(), {spec.exercises[index].solution, answers[index].also_right, "1 +",
                                         "WHILE 1 DO 1 PRINT END", "1 / 0", "X PRINT"});
        for (const std::string& program : programs) {
          grading::Response graded{.correction = program};
          grading::mark(graded, spec.exercises[index], {grading::kAnswerSteps, locale});
          ++verdicts[name_of(graded.mark.verdict)];
          for (json body : {json{{"worksheet", name}}, json{{"link", link}}}) {
            body.update({{"challenge", index + 1}, {"program", program}});
            const json reply = ask("/api/check", body.dump(), {}, locale);
            EXPECT_EQ(reply["verdict"], name_of(graded.mark.verdict)) << name << ": " << program;
            EXPECT_EQ(reply["reason"], graded.mark.reason) << name << ": " << program;
          }
        }
      }
    }
  }
  EXPECT_EQ(verdicts["correct"], 2 * 2 * 35);
  EXPECT_GT(verdicts["wrong"], 2 * 35);
  EXPECT_EQ(verdicts["error"], 4 * 2 * 35);
}

TEST(Check, HintsAtWhatToTryNext) {
  const auto hint = [](const json& reply) { return reply["hint"].get<std::string>(); };
  EXPECT_THAT(hint(checked("1-sums", 2, "8 + 5")), HasSubstr("Put PRINT"));
  EXPECT_THAT(hint(checked("1-sums", 2, "13 PRINT")), HasSubstr("keep to the rule"));
  EXPECT_THAT(hint(checked("1-sums", 2, "8 - 5 PRINT")), HasSubstr("step by step"));
  EXPECT_THAT(hint(checked("2-letters", 1, "10 PRINT")), HasSubstr("Use the letter N"));
  EXPECT_EQ(checked("1-sums", 1, " \n")["verdict"], "blank");

  const json partly = checked("4-conditions", 1, "A >= B PRINT");
  EXPECT_THAT(hint(partly), HasSubstr("some numbers"));
  EXPECT_EQ(partly["given"], "A = 4, B = 4");
}

TEST(Check, CountsANumberInOneOutlineAsOneFigure) {
  json body{{"worksheet", "1-sums"}, {"challenge", 3}, {"program", "1000 - 986 PRINT"}};
  EXPECT_EQ(ask("/api/check", body.dump())["reason"], "It has 9 figures, and may have 6.");
  body["whole_numbers"] = {"1000", "986"};
  EXPECT_EQ(ask("/api/check", body.dump())["verdict"], "correct");
}

TEST(Check, RefusesAMalformedRequest) {
  const json good{{"worksheet", "1-sums"}, {"challenge", 1}, {"program", "7 PRINT"}};
  for (const json& change :
       {json{{"worksheet", "8-more"}}, json{{"challenge", 0}}, json{{"challenge", 6}}, json{{"challenge", "1"}},
        json{{"program", 7}}, json{{"link", 1}}, json{{"whole_numbers", {""}}}, json{{"whole_numbers", "12"}}}) {
    json body = good;
    body.update(change);
    EXPECT_THAT(ask("/api/check", body.dump())["error"]["message"], HasSubstr(change.begin().key()));
  }
  EXPECT_EQ(ask("/api/check", std::string(100'000, '['))["error"]["code"], "bad-parameter");
  EXPECT_EQ(checked("1-sums", 1, std::string(3000, '+'))["error"]["code"], "too-many-figures");
  EXPECT_EQ(ask("/api/worksheet", "1.20.abc")["error"]["code"], "link-cut-off");
}

TEST(Course, GrowsItsPaletteAndCanBeSolvedWithIt) {
  const json sheets = ask("/api/course")["worksheets"];
  ASSERT_EQ(sheets.size(), grading::kAnswers.size());
  int level = 0;
  for (const json& sheet : sheets) {
    EXPECT_EQ(sheet["level"], ++level);
    const grading::Spec spec = spec_of(sheet["id"], Locale());
    for (std::size_t index = 0; index < spec.exercises.size(); ++index) {
      const grading::Tokens palette = sheet["challenges"][index]["palette"];
      for (const std::string& token : grading::tokens_of(spec.exercises[index].solution)) {
        const bool is_number = token.find_first_not_of("0123456789") == std::string::npos;
        EXPECT_THAT(palette, testing::Contains(is_number ? token.substr(0, 1) : token)) << sheet["id"];
      }
    }
  }
}

TEST(Course, HasTheSameIdsInEveryLanguage) {
  const json spanish = ask("/api/course", "", {}, kSpanish)["worksheets"][1];
  EXPECT_EQ(spanish["id"], "2-letters");
  EXPECT_EQ(spanish["title"], "2. Las letras guardan números");
}

TEST(Course, NoReplyHoldsASolution) {
  for (const auto& [name, answers] : grading::kAnswers) {
    const grading::Spec spec = spec_of(name, Locale());
    std::string replies = ask("/api/course").dump() + ask("/api/worksheet", encode(without_solutions(spec))).dump();
    for (std::size_t number = 1; number <= answers.size(); ++number) replies += checked(name, number, "0").dump();
    for (const grading::Exercise& exercise : spec.exercises) {
      const std::string quoted = json(exercise.solution).dump();
      EXPECT_THAT(replies, Not(HasSubstr(quoted.substr(1, quoted.size() - 2))));
      EXPECT_THAT(replies, HasSubstr(exercise.prompt));
    }
  }
}

TEST(Run, StartsWithTheGivenNumbersAndShowsOnlyThePupilsSteps) {
  const json given = ask("/api/run", "A // B PRINT", {{"given", "A = -7, B = 2, N = 1"}, {"truncate", "1"}});
  const json plain = ask("/api/run", "7 // 2 PRINT");
  EXPECT_EQ(given["output"], json{"-3"});
  EXPECT_EQ(given["steps"], plain["steps"]);
  EXPECT_EQ(given["listing"].size(), plain["listing"].size());
  ASSERT_EQ(given["trace"].size(), plain["trace"].size());
  EXPECT_EQ(given["trace"][0]["stack"], json{"-7"});
  EXPECT_EQ(ask("/api/run", "1 / N", {{"given", "N=0"}})["error"]["figure"], 1);
  for (const char* wrong : {"N", "N=x", "=1", "N=1,,"})
    EXPECT_EQ(ask("/api/run", "1", {{"given", wrong}})["error"]["code"], "bad-parameter") << wrong;
}

}  // namespace
}  // namespace shapelang::cli::challenges

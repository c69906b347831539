#include "cli/challenges/link.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli {
namespace {

class WorksheetLink : public CommandTest {
 protected:
  void SetUp() override {
    CommandTest::SetUp();
    put("one.toml", "title = 'One'\n[[exercise]]\nprompt = 'Print 6.'\nsolution = '2 * 3 PRINT'\n");
  }
};

TEST_F(WorksheetLink, IsPrintedAlone) {
  const Reply reply = call({"worksheet", "one.toml", "--link", "example.org/s/"});
  const std::string page = "https://example.org/s/#challenges=";
  ASSERT_THAT(reply.out, testing::StartsWith(page));
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_EQ(challenges::decode(reply.out.substr(page.size())).exercises.at(0).cases.at(0).expected.output,
            grading::Numbers{6});
  EXPECT_EQ(call({"worksheet", "one.toml", "--link", "example.org/s/", "--json"}).at("/link"),
            '"' + reply.out.substr(0, reply.out.size() - 1) + '"');
}

TEST_F(WorksheetLink, NamesWhatIsWrongWithTheCall) {
  EXPECT_THAT(call({"worksheet", "one.toml"}).err, HasSubstr("--output must be given"));
  EXPECT_THAT(call({"worksheet", "one.toml", "--link", "our site"}).err, HasSubstr("not the address of a web page"));
  EXPECT_EQ(call({"worksheet", "one.toml", "--link", "example.org", "-o", "one.pdf"}).exit_code, 2);
  EXPECT_FALSE(std::filesystem::exists("one.pdf"));
}

}  // namespace
}  // namespace shapelang::cli

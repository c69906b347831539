// The real program, with the real recogniser, as a shell runs it.
#include <sys/wait.h>

#include <cstdlib>

#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli {
namespace {

class Process : public CommandTest {
 protected:
  static Reply shell(const std::string& command) {
    setenv("PROGRAM", SHAPELANG_PROGRAM, 1);
    setenv("EXAMPLES", SHAPELANG_SOURCE_DIR "/datasets/examples", 1);
    const std::string script = R"(shapelang() { "$PROGRAM" "$@"; }; { )" + command + "; } >out 2>err";
    const int status = std::system(script.c_str());  // NOLINT(bugprone-command-processor): a shell is the point
    return {WEXITSTATUS(status), contents_of("out"), contents_of("err")};
  }
};

TEST_F(Process, RunsWhatItDrew) {
  for (const std::string alphabet : {"inscribed", "plain"}) {
    const Reply reply = shell(R"(shapelang draw "$EXAMPLES/countdown.shape" -o p.png --alphabet )" + alphabet +
                              " && shapelang run p.png && shapelang read - <p.png | shapelang run -");
    EXPECT_EQ(reply.out, "3\n2\n1\n3\n2\n1\n") << alphabet << ' ' << reply.err;
    EXPECT_EQ(reply.exit_code, 0);
  }
}

TEST_F(Process, SaysThatABlankPageIsBlank) {
  put_picture("blank.png", 800, 600);
  const Reply reply = shell("shapelang run blank.png");
  EXPECT_THAT(reply.err, HasSubstr("no figures"));
  EXPECT_EQ(reply.exit_code, 3);
}

TEST_F(Process, KeepsItsLogOutOfItsResults) {
  const Reply reply = shell("shapelang run -v -e '2 + 3'");
  EXPECT_EQ(reply.out, "5\n");
  EXPECT_THAT(reply.err, HasSubstr("ran 3 steps"));
}

TEST_F(Process, StopsReadingAnEndlessPipe) {
  const Reply reply = shell("yes 1 2>/dev/null | shapelang run --max-text 1 -");
  EXPECT_THAT(reply.err, HasSubstr("limit of 1 MiB"));
  EXPECT_EQ(reply.exit_code, 1);
}

TEST_F(Process, FailsWhenItsResultsAreLost) {
  const Reply reply = shell("shapelang run -e 1 >/dev/full");
  EXPECT_THAT(reply.err, HasSubstr("cannot be written"));
  EXPECT_EQ(reply.exit_code, 2);
}

}  // namespace
}  // namespace shapelang::cli

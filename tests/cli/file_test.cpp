// Files going in and out: encodings, bad files, piles of files, and writing.
#include <sys/resource.h>

#include <csignal>
#include <latch>
#include <numeric>

#include "cli/core/io/files.hpp"
#include "cli/core/io/text.hpp"
#include "cli/core/pipeline/in_order.hpp"
#include "tests/cli/command_fixture.hpp"
#include "tests/evaluator/reading_of.hpp"
#include "vision/decode/error.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;
using Files = CommandTest;

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit / 256 : unit % 256);
    bytes += static_cast<char>(big_endian ? unit % 256 : unit / 256);
  }
  return bytes;
}

TEST_F(Files, EveryEncodingGivesTheSameResult) {
  for (const std::string& bytes : {
           "año = 6 × 7\naño\u00A0– 2"s,
           "\uFEFFaño = 6 × 7 # note\r\naño\u202F— 2\r\n\x1A"s,
           "a\xF1o = 6 \xD7 7 # note\rA\xD1O\xA0\x96 2"s,
           "año = 6 × 7 # caf\xE9\nan\u0303o - 2"s,
           utf16(u"\uFEFFaño = 6 × 7\r\naño − 2", false),
           utf16(u"\uFEFFaño = 6 × 7\u2028año ‑ 2", true),
           utf16(u"año = 6 × 7\naño − 2", false),
           utf16(u"año = 6 × 7\naño − 2", true),
       }) {
    EXPECT_EQ(call({"run", "-"}, bytes).out, "40\n") << testing::PrintToString(bytes);
  }
  EXPECT_EQ(call({"run", "--lang", "asm", "-"}, "PUSH\xA0\x96"s + "3\rPRINT").out, "-3\n");
}

TEST(Text, IsToldFromOtherBytes) {
  EXPECT_EQ(decode_text("\xFF\xFE\0\0"s + "7\0\0\0"s), "7");
  EXPECT_EQ(decode_text("a\r\n\rb"), "a\n\nb");
  EXPECT_FALSE(
      decode_text("\x7F"
                  "ELF\x02\x01\x01\0\0\0\0"s));
  EXPECT_FALSE(decode_text(std::string(64, '\0')));
  EXPECT_FALSE(
      decode_text("\xFF\xFE"
                  "1"));
}

TEST_F(Files, ABadOneIsNamedWithItsCause) {
  put_picture("whole.png");
  put("cut.png", contents_of("whole.png").substr(0, 60));
  put("empty.jpg", "");
  put("empty", "");
  put("words.jpg", "hello");
  put("moving", "GIF89a\x01\0\x01\0\0\0\0"s);
  put("binary.shape", "\x01\x02\x03\x04");
  fs::create_directory("folder");
  const std::vector<std::pair<std::string, std::string>> cases{{"a missing file with a long name.jpg", "no-such-file"},
                                                               {"empty.jpg", "empty-file"},
                                                               {"empty", "empty-file"},
                                                               {"words.jpg", "not-a-picture"},
                                                               {"cut.png", "file-cut-off"},
                                                               {"binary.shape", "not-text"},
                                                               {"moving", "unsupported-format"},
                                                               {"folder", "empty-folder"}};
  for (const auto& [file, code] : cases) {
    const Reply reply = call({"run", "--json", file});
    EXPECT_EQ(reply.at("/error/code"), '"' + code + '"');
    EXPECT_EQ(reply.at("/status"), R"("unreadable")");
    EXPECT_EQ(reply.exit_code, 2);
    EXPECT_THAT(call({"read", file}).err, testing::StartsWith(file + ": "));
  }
}

TEST(Notice, NamesEachCauseOfAFailureToDecode) {
  using enum vision::DecodeError::Kind;
  const auto said = [](vision::DecodeError::Kind kind) {
    vision::DecodeError error(kind, "detail");
    error.format = "PDF";
    error.system_error = EACCES;
    return notice_of(error).what(Locale());
  };
  EXPECT_THAT(said(Encrypted), HasSubstr("PDF file is encrypted"));
  EXPECT_THAT(said(Damaged), HasSubstr("damaged (detail)"));
  EXPECT_THAT(said(UnsupportedKind), HasSubstr("rare kind of PDF"));
  EXPECT_THAT(said(CannotOpen), HasSubstr("not allowed"));
}

TEST_F(Files, TheContentTellsAPictureAndAnyNameWillDo) {
  seen = vision::reading_of("7");
  put_picture("año 日本.shape");
  put("\xFF.txt", "8");
  put("nothing.shape", "");
  const Reply reply = call({"run", "--json", "año 日本.shape", "\xFF.txt", "nothing.shape"});
  EXPECT_EQ(reply.at("/result"), "7 8 null");
  EXPECT_THAT(call({"run", "nothing.shape"}).err, HasSubstr("printed nothing"));
  EXPECT_EQ(reply.exit_code, 0);
}

TEST_F(Files, EveryInputIsHandledAndTheHighestCodeWins) {
  put("good.shape", "1");
  put("bad.shape", "1 +");
  put_picture("blank.png");
  EXPECT_EQ(call({"run", "bad.shape", "good.shape"}).exit_code, 1);
  EXPECT_EQ(call({"run", "missing", "bad.shape", "good.shape"}).exit_code, 2);
  const Reply reply = call({"run", "missing", "blank.png", "bad.shape", "good.shape"});
  EXPECT_EQ(reply.exit_code, 3);
  EXPECT_EQ(reply.out, "1\n");
}

TEST_F(Files, AFolderIsTakenInCountingOrder) {
  std::string expected;
  for (int number = 1; number <= 40; ++number) {
    put("pile/p" + std::to_string(number) + ".shape", std::to_string(number));
    expected += std::to_string(number) + '\n';
  }
  put("pile/notes.txt", "not a program!");
  put("pile/.hidden.shape", "0");
  EXPECT_EQ(call({"run", "pile", "--jobs", "4"}).out, expected);

  seen = vision::reading_of("7");
  put_picture("pile/scan");
  EXPECT_EQ(call({"read", "pile", "--json"}).at("/file"), R"("pile/scan")");
}

TEST_F(Files, EachPageIsAnInput) {
  call({"cards", "-o", "cards.pdf"});
  seen = vision::reading_of("7");
  EXPECT_THAT(call({"read", "cards.pdf"}).out, testing::StartsWith("# cards.pdf, page 1\n7\n# cards.pdf, page 2\n7\n"));
  EXPECT_EQ(call({"read", "cards.pdf", "--json", "--page", "2", "--fix", "1=8"}).at("/page"), "2");
  EXPECT_THAT(call({"read", "cards.pdf", "--page", "999"}).err, HasSubstr("no page 999"));
}

TEST_F(Files, ProgressShowsOnlyOnATerminal) {
  put("a.shape", "1");
  EXPECT_THAT(call({"run", "--json", "a.shape", "a.shape"}).err, testing::IsEmpty());
  terminal = TerminalSize{.columns = 8};
  EXPECT_EQ(call({"run", "--json", "a.shape", "a.shape"}).err, "\r[##..] 1/2\r\x1B[K");
}

TEST_F(Files, AreWrittenWholeOrNotAtAll) {
  put("out", "old");
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit full_disk{10, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &full_disk);
  EXPECT_THROW(write_file("out", std::string(100, 'x')), UserError);
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);
  EXPECT_EQ(contents_of("out"), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator("."), {}), 1);

  fs::create_symlink("out", "link");
  write_file("link", "new");
  EXPECT_EQ(contents_of("out"), "new");
  EXPECT_THAT(call({"draw", "-e", "1", "-o", "no/such/folder.png"}).err, HasSubstr("cannot be written"));
}

TEST(InOrder, DeliversInOrderAndRunsOnlyALittleAhead) {
  constexpr int kTasks = 500;
  std::latch second_is_done(1);
  std::vector<int> delivered;
  int started = 0;
  int most_ahead = 0;
  run_in_order(3, [&]() -> Task {
    if (started == kTasks) return nullptr;
    most_ahead = std::max(most_ahead, started - static_cast<int>(delivered.size()));
    return [&, index = started++]() -> Delivery {
      if (index == 0) second_is_done.wait();
      if (index == 1) second_is_done.count_down();
      return [&, index] { delivered.push_back(index); };
    };
  });
  std::vector<int> expected(kTasks);
  std::iota(expected.begin(), expected.end(), 0);
  EXPECT_EQ(delivered, expected);
  EXPECT_LT(most_ahead, 12);
}

TEST(InOrder, StopsAtAnException) {
  int started = 0;
  const auto endless = [&]() -> Task {
    return [index = started++]() -> Delivery {
      if (index == 5) throw std::runtime_error("stop");
      return [] {};
    };
  };
  EXPECT_THROW(run_in_order(3, endless), std::runtime_error);
}

}  // namespace
}  // namespace shapelang::cli

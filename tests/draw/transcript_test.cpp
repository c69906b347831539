#include "vision/draw/transcript.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <optional>

#include "lang/assembler/listing.hpp"
#include "lang/run.hpp"
#include "tests/draw/random_program.hpp"

namespace shapelang::vision {
namespace {

using Kind = DrawError::Kind;

std::string plain(std::string_view program) { return transcribe(program, {.alphabet = Alphabet::Plain}).text(); }

std::optional<Kind> error_of(std::string_view program, const TranscribeOptions& options = {}) {
  try {
    transcribe(program, options);
    return std::nullopt;
  } catch (const DrawError& error) {
    return error.kind;
  }
}

std::string bytecode_of(const std::string& source) {
  const auto program = std::get<lang::Program>(lang::compile(source));
  return lang::Listing(program).text();
}

bool has_a_figure_for_each_token(const Transcript& transcript) {
  return std::ranges::all_of(transcript.rows, [&](const Transcript::Row& row) {
    return std::ranges::all_of(row, [&](const std::string& token) {
      return is_digit(token.substr(0, 1)) || find_design(token, transcript.alphabet) != nullptr;
    });
  });
}

TEST(Transcript, KeepsTokensAndRows) {
  EXPECT_EQ(transcribe("x=2^3 # eight\n\nif x≠7 do print x,end").text(), "X = 2 ** 3\nIF X != 7 DO PRINT X ; END");
}

TEST(Transcript, SpellsBlocksWithParenthesesInPlain) {
  EXPECT_EQ(plain("FOR 3 DO 1 ; PRINT END"), "FOR 3 ( 1\nPRINT )");
  EXPECT_EQ(plain("IF 1 DO 2 ELIF 3 DO 4 ELSE 5 END"), "IF 1 ( 2 ) ELSE IF 3 ( 4 )\nELSE ( 5 )");
  EXPECT_EQ(plain("IF 1 DO 2 END ELSE DO 3 END"), "IF 1 ( 2 ) ELSE ( 3 )");
  EXPECT_EQ(plain("IF 1 DO 2 ELSE END"), "IF 1 ( 2 ) ELSE ( )");
}

TEST(Transcript, KeepsAComparisonFromBecomingAStoreInPlain) {
  EXPECT_EQ(plain("X == 3"), "( X ) = 3");
  EXPECT_EQ(plain("PRINT X == 3"), "PRINT X = 3");
}

TEST(Transcript, WrapsOnlyWhereNothingChanges) {
  EXPECT_EQ(transcribe("1 - 2 - 3 - 4 PRINT", {.row_length = 4}).text(), "1 - 2 -\n3 - 4 PRINT");
  EXPECT_EQ(transcribe("A = 1 ; B = 2 + 3", {.row_length = 7}).text(), "A = 1 ;\nB = 2 + 3");
  EXPECT_EQ(transcribe("123456 PRINT", {.row_length = 3}).text(), "123456 PRINT");
}

TEST(Transcript, EndsARowWhereWideGapsWouldBeTheUsualOnes) {
  EXPECT_EQ(transcribe("5 2 9").text(), "5 2 9");
  EXPECT_EQ(transcribe("5 2 + 3 PRINT").text(), "5 2 + 3 PRINT");
  EXPECT_EQ(transcribe("5 2 9 PRINT").text(), "5 2\n9 PRINT");
}

TEST(Transcript, LendsUnusedFiguresToOtherVariables) {
  const Transcript transcript = transcribe("sum = a + count * sum");
  EXPECT_EQ(transcript.text(), "B = A + C * B");
  ASSERT_EQ(transcript.renames.size(), 2);
  EXPECT_EQ(transcript.renames[0].from, "SUM");
  EXPECT_EQ(transcript.renames[0].to, "B");
}

TEST(Transcript, DrawsAnyLetterButIAndOAsItself) {
  EXPECT_EQ(transcribe("w ≤ z >= i + o + def").text(), "W <= Z >= A + B + DEF");
  EXPECT_EQ(transcribe("a+b+c+n+x+y+sum+i", {.row_length = 20}).text(), "A + B + C + N + X + Y + S + D");
  EXPECT_EQ(plain("w + def"), "A + B");
}

TEST(Transcript, SpellsAProgramThatDoesNotCompileAsItStands) {
  EXPECT_EQ(transcribe("2 + * END").text(), "2 + * END");
  EXPECT_EQ(error_of("2 + * END", {.alphabet = Alphabet::Plain}), Kind::BrokenProgram);
  EXPECT_EQ(error_of("2 $ 3"), Kind::BrokenProgram);
}

TEST(Transcript, NamesWhatCannotBeDrawn) {
  EXPECT_EQ(error_of("# only a comment"), Kind::NothingToDraw);
  EXPECT_EQ(error_of("d + e + f + g + h + i", {.alphabet = Alphabet::Plain}), std::nullopt);
  EXPECT_EQ(error_of("d + e + f + g + h + i + j", {.alphabet = Alphabet::Plain}), Kind::TooManyVariables);
  const std::string letters = "a b c d e f g h j k l m n p q r s t u v w x y z def";
  EXPECT_EQ(error_of(letters), std::nullopt);
  EXPECT_EQ(error_of(letters + " i"), Kind::TooManyVariables);
  EXPECT_EQ(error_of("2 <= 3", {.alphabet = Alphabet::Plain}), Kind::NotInPlain);
  EXPECT_EQ(error_of("2 ≥ 3", {.alphabet = Alphabet::Plain}), Kind::NotInPlain);
  EXPECT_EQ(error_of("12 + 3", {.max_figures = 4}), std::nullopt);
  EXPECT_EQ(error_of("12 + 34", {.max_figures = 4}), Kind::TooManyFigures);
  EXPECT_EQ(error_of("X == 3", {.alphabet = Alphabet::Plain, .max_figures = 4}), Kind::TooManyFigures);
}

TEST(Transcript, SpellsResults) {
  const std::vector<std::int64_t> numbers{0, -42, std::numeric_limits<std::int64_t>::min()};
  EXPECT_EQ(transcribe_numbers(numbers).text(), "0\n- 42\n- 9223372036854775808");
  EXPECT_THROW(transcribe_numbers({}), DrawError);
}

TEST(Transcript, OfARandomProgramCompilesToTheSameCode) {
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    const std::string program = random_program(seed, 2);
    for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
      const Transcript transcript = transcribe(program, {.alphabet = alphabet, .row_length = 1 + seed % 16});
      ASSERT_TRUE(has_a_figure_for_each_token(transcript)) << transcript.text();
      ASSERT_EQ(bytecode_of(transcript.text()), bytecode_of(program)) << program << "\nbecame\n" << transcript.text();
    }
  }
}

TEST(Functions, AreDrawnWithLettersAndOnlyInscribed) {
  const std::string program = "def twice(number) do number * 2 end\ntwice(4)";
  EXPECT_EQ(transcribe(program).text(), "DEF A ( N ) DO N * 2 END\nA ( 4 )");
  EXPECT_THROW(transcribe(program, {.alphabet = Alphabet::Plain}), DrawError);
}

}  // namespace
}  // namespace shapelang::vision

#include "cli/grading/formats/table.hpp"

#include <gmock/gmock.h>

#include "cli/core/io/text.hpp"
#include "cli/grading/formats/corrections.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/roster.hpp"

namespace shapelang::cli::grading {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

template <typename Parser>
std::string complaint_about(const std::string& text, Parser parse) {
  try {
    parse(text);
  } catch (const Mistake& mistake) {
    return mistake.explained(Locale());
  }
  return "nothing";
}

std::string as_utf16(const std::string& latin1) {
  std::string bytes = "\xFF\xFE";
  for (const char letter : latin1) bytes += {letter, '\0'};
  return bytes;
}

TEST(Roster, IsTheSameHoweverItWasSaved) {
  const Roster wanted{{"007", "Niña Uno"}, {"7", "Pupil Two"}};
  for (const std::string& bytes :
       {"id,name\n007,Niña Uno\n7,Pupil Two"s, "\xEF\xBB\xBFID,Name\r\n007,Niña Uno\r\n7,Pupil Two\r\n"s,
        "C\xF3"
        "digo;NOMBRE\r\n007;Ni\xF1"
        "a Uno\r\n7;Pupil Two\r\n"s,
        as_utf16("id\tname\r\n007\tNi\xF1"
                 "a Uno\r\n7\tPupil Two\r\n"),
        "Class 4B, \"spring\n;;\n\nname;id;\n\nNiña Uno;007;\n;;\nPupil Two;7;\n;;\n"s,
        "```csv\nid,name\n007,Niña Uno\n7,Pupil Two\n```\n"s,
        "sep=;\n\" ID \" ; Name\n=\"007\" ;\u00A0Niña  Uno \n'7;\"Pupil\nTwo\"\n"s,
        "N.º,Matrícula,Nombre,Apellidos,Grupo\n1,007,Niña,Uno,B\n2,7,Pupil,Two,B\n"s,
        "Student ID|Last name|First name\n007|Uno|Niña\nStudent ID|Last name|First name\n7|Two|Pupil\n"s}) {
    EXPECT_EQ(parse_roster(decode_text(bytes).value_or("")), wanted) << bytes;
  }
}

TEST(Roster, TakesNoFenceForAName) {
  EXPECT_EQ(parse_roster("```text\nPupil One\nPupil Two\n```"), parse_roster("Pupil One\nPupil Two"));
}

TEST(Roster, KeepsWhatNamesHold) {
  EXPECT_EQ(parse_roster("id;name\n1;Uno, Niña\n2;\"A \"\"B\"\"; C\"\n3;=1+1\n4;\"Bo\" Four\n5;'t Five"),
            (Roster{{"1", "Uno, Niña"}, {"2", "A \"B\"; C"}, {"3", "=1+1"}, {"4", "\"Bo\" Four"}, {"5", "'t Five"}}));
}

TEST(Roster, NamesWhatIsWrongAndWhere) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"1,Pupil 1\n", "No row names the columns"},
      {"id,name\n", "no pupils"},
      {"id,name,ID\n1,A,2", "line 1: Two columns are called id"},
      {"id,name\n1,\"A\nB\"\n\n1,C", "line 5: The ID 1 is on line 2 too"},
      {"id,name\n1,A\nPupils: 1", "line 3: Pupils: 1 has no name"},
      {"id,name\n,Pupil 1\n2,Pupil 2", "line 2: Pupil 1 has no ID"},
      {"id,name\n1,Uno, Niña", "line 2: This row has more cells"},
      {"id,name\n1,\"A\n2,B\n", "line 2: A quotation mark opens"},
      {"id,name\n1,\"A\n2,\"B\"\n", "line 2: A quotation mark opens"},
      {"id;name\n1,23E+11;A", "line 2: A spreadsheet has rounded"},
      {"id,name\n" + std::string(49, 'x') + ",A", "line 2: The ID xxx"}};
  for (const auto& [text, complaint] : mistakes) EXPECT_THAT(complaint_about(text, parse_roster), HasSubstr(complaint));
}

TEST(Csv, KeepsFormulasFromSpreadsheetsAndGivesThemBack) {
  const std::vector<std::string> cells{"=1+1", "- 3 + 5", "-3", "@a", "+x", "'=x", "a;b", "a\"\nb", "007"};
  EXPECT_EQ(csv_row(cells), "'=1+1,'- 3 + 5,-3,'@a,'+x,''=x,\"a;b\",\"a\"\"\nb\",007\n");
  for (const std::string& cell : cells) {
    const std::array columns{Column{"a", true}};
    EXPECT_EQ(parse_table("a\n" + csv_row({&cell, 1}), columns, "").at(0).cells.at(0), cell);
  }
}

TEST(Corrections, ComeBackAsTheyWereWritten) {
  const std::vector<Correction> written{
      {"s1p1", "007", 2, "- 3 + 5\nPRINT"}, {"s1p2", "1", kSheetName, "=Pupil, 1"}, {"s1p3", "2", 1, "", "3 ?"}};
  const std::vector<Correction> read = parse_corrections(decode_text(corrections_file(written)).value_or(""));
  ASSERT_EQ(read.size(), 2);
  for (std::size_t row = 0; row < read.size(); ++row) {
    EXPECT_EQ(std::tie(read[row].scan, read[row].student, read[row].exercise, read[row].value),
              std::tie(written[row].scan, written[row].student, written[row].exercise, written[row].value));
  }
}

TEST(Corrections, MayBeTypedByHand) {
  const auto rows = parse_corrections("Alumno;Ejercicio;Programa\n007;1;2×3 print\n007;2.0;En blanco\n007;3;MAL\n");
  ASSERT_EQ(rows.size(), 3);
  EXPECT_EQ(rows[0].value, "2 * 3 PRINT");
  EXPECT_EQ(rows[1].value, kRuledBlank);
  EXPECT_EQ(rows[1].exercise, 2);
  EXPECT_EQ(rows[2].value, kRuledWrong);
}

TEST(Corrections, TakeEveryFigure) {
  const auto rows = parse_corrections("student,exercise,program\n1,1,def w≤123456>=z\n1,2,M = A + L\n");
  ASSERT_EQ(rows.size(), 2);
  EXPECT_EQ(rows[0].value, "DEF W <= 123456 >= Z");
  EXPECT_EQ(rows[1].value, "M = A + L");
}

TEST(Corrections, NeverTurnTheTeachersSlipIntoThePupils) {
  const std::string head = "version,student,exercise,program,name\n";
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"1,007,1,3 PRNT,", "line 2: PRNT is not a figure"},   {"1,007,1,3 ? 4,", "line 2: ? is not a figure"},
      {"1,007,1,#NAME?,", "line 2: #NAME? is not a figure"}, {"1,007,,3,", "line 2: This row does not say"},
      {"1,,1,3,", "line 2: This row does not say"},          {"3,007,1,3,", "line 2: This is of version 3"},
      {"1,007,1,3,\n1,007,1,4,", "line 3: Line 2 corrects"}};
  for (const auto& [rows, complaint] : mistakes)
    EXPECT_THAT(complaint_about(head + rows, parse_corrections), HasSubstr(complaint));
}

}  // namespace
}  // namespace shapelang::cli::grading

#include "cli/grading/formats/roster.hpp"
#include "tests/cli/command_fixture.hpp"
#include "tests/grading/zip.hpp"

namespace shapelang::cli::grading {
namespace {

using testing::IsEmpty;

class ClassListFile : public CommandTest {
 protected:
  /// Keeps each warning, or the mistake, in `said`.
  Roster load(const std::string& bytes) {
    put("class", bytes);
    said.clear();
    std::vector<Mistake> warnings;
    Roster pupils;
    try {
      pupils = load_class_list("class", warnings).pupils;
    } catch (const Mistake& mistake) {
      warnings.push_back(mistake);
    }
    for (const Mistake& warning : warnings) said += warning.explained({});
    return pupils;
  }

  std::string said;
};

std::string workbook_of(const std::string& rows) {
  return classroom::zip_of(
      {{"xl/workbook.xml",
        R"(<workbook><sheets><sheet state="hidden" r:id="a"/><sheet r:id="b"/><sheet r:id="c"/></sheets></workbook>)"},
       {"xl/_rels/workbook.xml.rels",
        R"(<Relationships><Relationship Id="b" Target="notes.xml"/><Relationship Id="c" Target="/xl/list.xml"/></Relationships>)"},
       {"xl/sharedStrings.xml",
        "<sst><si><t>id</t></si><si><r><t>Niña</t></r><r><t> </t></r><r><t>Uno</t></r></si></sst>"},
       {"xl/styles.xml",
        R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>)"},
       {"xl/notes.xml", "<worksheet><sheetData><row><c><v>2027</v></c></row></sheetData></worksheet>"},
       {"xl/list.xml", "<x:worksheet><x:sheetData>" + rows + "</x:sheetData></x:worksheet>"}});
}

TEST_F(ClassListFile, MayBeAWorkbook) {
  const std::string header =
      R"(<row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3" t="inlineStr"><is><t>Name</t></is></c></row>)";
  const std::string first =
      R"(<row><c r="B4" s="1"><v>7</v></c><c r="D4" t="s"><v>1</v></c><c r="F4"><v>1</v></c></row>)";
  EXPECT_EQ(load(workbook_of(header + first +
                             R"(<row><c/><c><v>1.2345678901E10</v></c><c/><c t="str"><v>=Two, &amp; B</v></c></row>)")),
            (Roster{{"007", "Niña Uno"}, {"12345678901", "=Two, & B"}}));
  EXPECT_THAT(said, IsEmpty());
  load(workbook_of(header + first + first));
  EXPECT_THAT(said, HasSubstr("class, line 5: The ID 007 is on line 4 too"));
  load(workbook_of(R"(<row r="99999999"><c><v>1</v></c></row>)"));
  EXPECT_THAT(said, HasSubstr("does not open as an .xlsx"));
  load(classroom::zip_of({{"word/document.xml", "<a/>"}}));
  EXPECT_THAT(said, HasSubstr("does not open as an .xlsx"));
}

TEST_F(ClassListFile, NeedsNoIds) {
  const Roster by_name{{"Uno, Niña", "Uno, Niña"}, {"Pupil Two", "Pupil Two"}};
  EXPECT_EQ(load("Name\nUno, Niña\nPupil Two\n"), by_name);
  EXPECT_THAT(said, IsEmpty());
  EXPECT_EQ(load("\"Uno, Niña\"\n\nPupil Two\n"), by_name);
  EXPECT_THAT(said, HasSubstr("each line is taken for a pupil, starting with Uno, Niña"));
  EXPECT_EQ(load("Nombre;Correo electrónico\nNiña Uno;uno@example.org"), (Roster{{"uno@example.org", "Niña Uno"}}));
  EXPECT_EQ(load("name\n" + std::string(47, 'a') + "ñb").at(0).id, std::string(47, 'a'));
  load("name\nPupil A\nPupil A");
  EXPECT_THAT(said, HasSubstr("line 3: The name Pupil A is on line 2 too"));
}

TEST_F(ClassListFile, MayComeFromAPlatform) {
  EXPECT_EQ(
      load("Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"
           "\"Uno, Niña\",5101,007,nuno,3A,\n\"Student, Test\",5999,,0f3a,3A,\n"),
      (Roster{{"5101", "Uno, Niña"}}));
  EXPECT_EQ(load("First name,Last name,ID number,Institution,Email "
                 "address\nNiña,Uno,,,uno@example.org\nPupil,Two,7,,two@example.org"),
            (Roster{{"uno@example.org", "Niña Uno"}, {"7", "Pupil Two"}}));
  EXPECT_EQ(load("Last Name,First Name,Email Address,Quiz\nDate,,,3-Oct\nPoints,,,100\nUno,Niña,uno@example.org,80"),
            (Roster{{"uno@example.org", "Niña Uno"}}));
}

TEST_F(ClassListFile, NeverGivesNamelessSheetsForAHeadingThatIsNotKnown) {
  EXPECT_THAT(load("id,Élève,Classe\n1,Pupil A,3\n"), IsEmpty());
  EXPECT_THAT(said, HasSubstr("line 1: It is not clear which column has the names: Élève, Classe"));
  EXPECT_EQ(load("id\n1\n"), (Roster{{"1", ""}}));
}

TEST_F(ClassListFile, MayBeInALegacyCodePage) {
  const std::vector<std::pair<std::string, std::string>> names{
      {"In\202s Pe\244a", "Inés Peña"},
      {"Iv\240n", "Iván"},
      {"\265lvaro", "Álvaro"},
      {"J\201rgen", "Jürgen"},  // DOS
      {"In\216s Pe\226a", "Inés Peña"},
      {"Mar\222a", "María"},
      {"Ram\227n", "Ramón"},  // Macintosh
      {"\243ukasz Zaj\271c", "Łukasz Zając"},
      {"\310\342\340\355 \317\345\362\360\356\342", "Иван Петров"}};
  for (const auto& [bytes, name] : names) {
    EXPECT_EQ(load("id;name\r1;" + bytes + '\r'), (Roster{{"1", name}}));
    EXPECT_THAT(said, HasSubstr("gives: 1;" + name));
  }
  EXPECT_EQ(load("id;name\n1;In\351s Pe\361a\n"), (Roster{{"1", "Inés Peña"}}));
  EXPECT_THAT(said, IsEmpty());
  EXPECT_EQ(load("id;name\n1;S\370ren O\222Neil\n"), (Roster{{"1", "Søren O’Neil"}}));
}

}  // namespace
}  // namespace shapelang::cli::grading

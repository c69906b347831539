#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/scans/store.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr const char* kVersion1 = R"(
  CREATE TABLE pile (name TEXT NOT NULL);
  CREATE TABLE roster (id TEXT PRIMARY KEY, name TEXT NOT NULL);
  CREATE TABLE expected (number INTEGER NOT NULL);
  CREATE TABLE files (
    place TEXT, digest TEXT, name TEXT NOT NULL, pages INTEGER NOT NULL,
    PRIMARY KEY (place, digest));
  CREATE INDEX files_by_digest ON files (digest);
  CREATE TABLE pages (
    id INTEGER PRIMARY KEY, digest TEXT NOT NULL, number INTEGER NOT NULL, fate INTEGER NOT NULL,
    reason TEXT NOT NULL, english TEXT NOT NULL, spanish TEXT NOT NULL,
    pupil TEXT NOT NULL, numbered INTEGER NOT NULL, paper INTEGER NOT NULL, sheet_page INTEGER NOT NULL,
    UNIQUE (digest, number));
  CREATE TABLE boxes (
    page INTEGER REFERENCES pages ON DELETE CASCADE, exercise INTEGER, program TEXT NOT NULL, doubts INTEGER NOT NULL,
    PRIMARY KEY (page, exercise));
  CREATE TABLE snapshots (
    id INTEGER PRIMARY KEY, page INTEGER NOT NULL REFERENCES pages ON DELETE CASCADE, subject INTEGER NOT NULL,
    columns INTEGER NOT NULL, rows INTEGER NOT NULL, x REAL, y REAL, width REAL, height REAL, jpeg BLOB NOT NULL,
    UNIQUE (page, subject));
  CREATE TABLE figures (
    snapshot INTEGER REFERENCES snapshots ON DELETE CASCADE, offset INTEGER, token TEXT NOT NULL,
    in_doubt INTEGER NOT NULL, other TEXT NOT NULL, x REAL, y REAL, width REAL, height REAL);
  CREATE INDEX figures_by_snapshot ON figures (snapshot);
  CREATE TABLE decisions (sheet TEXT, exercise INTEGER, value TEXT NOT NULL, PRIMARY KEY (sheet, exercise));
)";

struct Sentences {
  const char* reason;
  std::string english;
  std::string spanish;
};

const Locale kSpanish = Locale::named("es").value_or(Locale());

// As the first release wrote them.
const std::vector<Sentences> kSentences{
    {"no-codes",
     "This page has no corner codes that can be read. If it is a worksheet, scan it again with all four corners in the "
     "picture.",
     "Esta página no tiene códigos de esquina que se puedan leer. Si es una ficha, escanéala otra vez con las cuatro "
     "esquinas dentro de la imagen."},
    {"no-codes",
     "This is page 2 of student 007, but too few of its corner codes can be read to find the boxes. Scan it again, "
     "flat, with all four corners in the picture.",
     "Esta es la página 2 del alumno 007, pero se leen muy pocos códigos de esquina para encontrar las casillas. "
     "Escanéala otra vez, plana y con las cuatro esquinas dentro de la imagen."},
    {"several-pages", "This picture shows more than one page. Scan or photograph one page at a time.",
     "Esta imagen muestra más de una página. Escanea o fotografía las páginas de una en una."},
    {"another-worksheet",
     "This page is of the worksheet AB12CD, not of EF34GH. Grade it with its own file. If you only reworded this one "
     "after printing, add a first line: code = \"AB12CD\"",
     "Esta página es de la ficha AB12CD, no de la EF34GH. Corrígela con su propio archivo. Si solo has retocado este "
     "tras imprimir, añade una primera línea: code = \"AB12CD\""},
    {"another-worksheet",
     "The boxes of this page are not where the file of exercises now puts them. Give the exercises the order, the rows "
     "and the prompts that they had when it was printed.",
     "Las casillas de esta página no están donde las pone ahora el archivo de ejercicios. Deja los ejercicios con el "
     "orden, las filas y los enunciados que tenían al imprimirla."},
    {"another-worksheet", "A newer Shapelang printed this page. Grade it with that version.",
     "Esta página es de un Shapelang más reciente. Corrígela con esa versión."},
    {"another-worksheet",
     "This is a page of the worksheet AB12CD, not a free page. Name the worksheet's .toml file before the scans.",
     "Esta es una página de la ficha AB12CD, no una hoja libre. Indica el archivo .toml de la ficha antes de los "
     "escaneos."},
    {"unreadable", "This JPEG file is damaged (bad marker (0x12)). Copy it again, or take the picture again.",
     "Este archivo JPEG está dañado (bad marker (0x12)). Cópialo otra vez, o repite la foto."},
    {"unreadable",
     "The picture has 30000 x 20000 pixels, more than the limit of 210 megapixels. Make it smaller, or raise the limit "
     "with --max-megapixels.",
     "La imagen tiene 30000 x 20000 píxeles, más que el límite de 210 megapíxeles. Hazla más pequeña, o sube el límite "
     "con --max-megapixels."},
};

class State : public CommandTest {
 protected:
  static void put_version_1(const std::vector<Sentences>& pages) {
    Database state(kStateFile);
    state.run_script(kVersion1);
    state.run_script(
        "PRAGMA user_version = 1; INSERT INTO pile VALUES ('pile'); INSERT INTO decisions VALUES ('007', 1, 'wrong');"
        "INSERT INTO pages VALUES (1, 'digest', 1, 0, '', '', '', '007', 0, 0, 1);"
        "INSERT INTO boxes VALUES (1, 1, '2 + 3', 0)");
    state.run("INSERT INTO files VALUES ('/a.pdf', 'digest', 'a.pdf', ?)", pages.size() + 1);
    int number = 1;
    for (const auto& [reason, english, spanish] : pages) {
      state.run("INSERT INTO pages VALUES (NULL, 'digest', ?, 2, ?, ?, ?, '', 0, 0, 0)", ++number, reason, english,
                spanish);
    }
  }
};

TEST_F(State, Version1KeepsItsReadingsAndSaysWhatItSaid) {
  put_version_1(kSentences);
  for (int opening = 0; opening < 2; ++opening) {
    const Store store(".", "pile");
    const std::vector<ScanPage> pages = store.pages();
    ASSERT_EQ(pages.size(), kSentences.size() + 1);
    EXPECT_EQ(pages[0].record.stamp.pupil, "007");
    EXPECT_EQ(pages[0].record.boxes.at(0).program, "2 + 3");
    EXPECT_EQ(store.decisions().at(0).value, "wrong");
    for (std::size_t index = 0; index < kSentences.size(); ++index) {
      const Rejection& rejection = pages[index + 1].record.rejection;
      EXPECT_EQ(rejection.reason, kSentences[index].reason);
      EXPECT_EQ(rejection.text({}), kSentences[index].english);
      EXPECT_EQ(rejection.text(kSpanish), kSentences[index].spanish);
    }
  }
}

TEST_F(State, Version1KeepsASentenceThatFitsNoMessage) {
  put_version_1({{"no-codes", "Something {0} else.", "Otra cosa."}});
  EXPECT_EQ(Store(".", "pile").pages().at(1).record.rejection.text(kSpanish), "Something {0} else.");
}

TEST_F(State, Version1KeepsItsNamesAndTheOrderOfItsCorrections) {
  put_version_1({});
  Database(kStateFile)
      .run_script("INSERT INTO roster VALUES ('007', 'Pupil A'); INSERT INTO decisions VALUES ('0', 1, '5')");
  Store store(".", "pile");
  store.set_class_list({{{"007", "Pupil B"}}});
  EXPECT_EQ(store.first_names().at("007"), "Pupil A");
  EXPECT_EQ(store.decisions().at(1).value, "5");
  EXPECT_EQ(store.decisions().at(1).field, Field::Reading);
}

TEST_F(State, HoldsValuesAndNoSentences) {
  const Notice notice{messages::kTooFewCodes, {"007", "2"}};
  {
    Store store(".", "pile");
    store.add_file({"a.pdf", "/a.pdf", "digest"});
    store.add_page({"digest"}, std::array{PageResult{rejected(notice), {}}});
  }
  EXPECT_THAT(contents_of(kStateFile), Not(HasSubstr("corner")));
  EXPECT_EQ(Store(".", "pile").pages().at(0).record.rejection.text(kSpanish),
            notice.what(kSpanish) + ' ' + notice.advice(kSpanish));
}

}  // namespace
}  // namespace shapelang::cli::grading

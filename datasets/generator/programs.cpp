#include "datasets/generator/programs.hpp"

#include <span>
#include <sstream>
#include <stdexcept>

#include "vision/reading.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;
using vision::Design;

/// Expands a template, in which each lower-case letter stands for a random part of a program.
std::string expand(std::string_view pattern, const std::string& variable, bool plain, Random& random) {
  std::string text;
  const auto one_of = [&](std::initializer_list<const char*> choices) {
    text += expand(random.one_of(choices), variable, plain, random);
  };
  for (const char symbol : pattern) {
    switch (symbol) {
      case 'n':
        text += std::to_string(random.chance(0.7F) ? random.integer(0, 9) : random.integer(10, 99));
        break;
      case 'v':
        text += variable;
        break;
      case 'o':
        one_of({"+", "+", "-", "-", "*", "*", "/", "//", "%", "**", "c"});
        break;
      case 'c':
        one_of({">", "<", "!=", plain ? "=" : "==", plain ? ">" : ">=", plain ? "<" : "<="});
        break;
      case 'e':
        one_of({"n o n", "n o n", "n o n o n", "( n o n ) o n", "n o ( n o n )"});
        break;
      case 'p':
        one_of({"PRINT", "PRINT", plain ? "PRINT" : "; PRINT"});
        break;
      case '{':
        text += plain ? "(" : "DO";
        break;
      case '}':
        text += plain ? ")" : "END";
        break;
      default:
        text += symbol;
    }
  }
  return text;
}

/// Any of the deck but `DEF`, since the programs here have no functions.
const Design* random_design(Alphabet alphabet, Random& random) {
  while (true) {
    const Design* design = &vision::designs()[random.integer(0, static_cast<int>(vision::designs().size()) - 1)];
    if (design->alphabet == alphabet && design->in_deck && design->token != "DEF") return design;
  }
}

/// Stands for anything in an outline that is no token.
constexpr Design kForeign{vision::kUnknownToken, Alphabet::Inscribed,  vision::Shape::Other,
                          vision::Color::Black,  vision::Fill::Hollow, ""};
constexpr std::string_view kLetters = "ABCDEFGHJKLMNPQRSTUVWXYZ";

const Design* design_of(std::string_view token, Alphabet alphabet) {
  return token == vision::kUnknownToken ? &kForeign : vision::find_design(token, alphabet);
}

/// Digits come in runs, which a page may join into numbers.
std::string random_inscribed_token(Random& random) {
  const float kind = random.between(0, 1);
  if (kind < 0.4F) return std::to_string(random.integer(0, 9));
  if (kind < 0.64F) {
    return random.one_of(
        {"+", "+", "+", "-", "*", "*", "*", "/", "/", "//", "%", "**", "=", "=", "==", "!=", "<", ">", "<=", ">="});
  }
  if (kind < 0.745F) return random.one_of({"IF", "ELIF", "ELSE", "FOR", "WHILE", "DO", "END", "PRINT", "PRINT", "DEF"});
  if (kind < 0.865F) return {random.pick(random.chance(0.85F) ? kLetters : "ABCNY")};
  return random.one_of({"?", "?", "?", "?", "(", ")", ";"});
}

/// Side by side, as in `) ) ;`, they look much like a word.
void add_run_of_bare_signs(std::vector<const Design*>& row, Alphabet alphabet, Random& random) {
  const int length = random.integer(2, 3);
  for (const Design*& design :
       std::span(row).subspan(random.integer(0, static_cast<int>(row.size()) - length), length)) {
    design = random.chance(0.3F) ? vision::find_design(";", Alphabet::Inscribed)
                                 : vision::find_design(random.one_of({"(", ")"}), alphabet);
  }
}

std::vector<std::string> random_digits(Random& random) {
  std::vector<std::string> digits(random.chance(0.55F) ? 1 : random.one_of({2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4}));
  for (std::string& digit : digits) {
    // Long numbers often begin with a 1, which is also the easiest digit to miss, and end in a 0.
    const char* usual = &digit == &digits.front() ? "1" : random.one_of({"0", "0", "0", "1", "2", "5"});
    digit = digits.size() > 1 && random.chance(0.25F) ? usual : std::to_string(random.integer(0, 9));
  }
  return digits;
}

}  // namespace

Rows random_program(Alphabet alphabet, Random& random) {
  const bool plain = alphabet == Alphabet::Plain;
  const char* pattern = random.one_of({
      "e",
      "e p",
      "PRINT e",
      "e\ne p",
      "v = e\nv o n p",
      "FOR n {\nn o n p }",
      "v = n\nWHILE v c n {\nv p\nv = v o n\n}",
      plain ? "IF n c n (\nn p )\nELSE ( n p )" : "IF n c n DO n p\nELIF n c n DO n\nELSE n p END",
  });
  const std::string variable(1, random.pick(plain || random.chance(0.5F) ? "ABCNXY" : kLetters));
  Rows rows = figures_of(expand(pattern, variable, plain, random), alphabet);
  if (random.chance(0.1F)) {
    auto& row = rows[random.integer(0, static_cast<int>(rows.size()) - 1)];
    row[random.integer(0, static_cast<int>(row.size()) - 1)] = random_design(alphabet, random);
  }
  return rows;
}

Rows random_figures(Alphabet alphabet, Random& random) {
  const float mixing = random.chance(0.1F) ? 0.3F : 0;
  Rows rows(random.integer(3, 5));
  for (auto& row : rows) {
    row.resize(random.chance(0.1F) ? random.integer(1, 3) : random.integer(7, 9));
    for (const Design*& design : row) {
      if ((alphabet == Alphabet::Plain) == random.chance(mixing)) {
        design = design_of(random_inscribed_token(random), Alphabet::Inscribed);
      } else if (random.chance(0.4F)) {  // The hardest to tell apart.
        design = design_of(random.one_of({"0", "5", "6", "7", "8", "9", "=", "!=", "//", "PRINT", "WHILE", "FOR"}),
                           Alphabet::Plain);
      } else {
        design = random_design(Alphabet::Plain, random);
      }
    }
    if (row.size() > 3 && random.chance(0.12F)) add_run_of_bare_signs(row, alphabet, random);
  }
  return rows;
}

Rows random_inscriptions(Random& random) {
  Rows rows(random.integer(4, 5));
  for (auto& row : rows) {
    const auto add = [&](std::string_view token) { row.push_back(design_of(token, Alphabet::Inscribed)); };
    for (int numbers = 3; numbers > 0; --numbers) {
      for (const std::string& digit : random_digits(random)) add(digit);
      for (int others = random.integer(1, 3); others > 0;) {
        const std::string token =
            random.chance(0.1F) ? std::string(1, random.pick(kLetters)) : random_inscribed_token(random);
        if (vision::is_digit(token)) continue;
        add(token);
        --others;
      }
    }
  }
  return rows;
}

void add_keywords(Rows& rows, Random& random) {
  for (auto& row : rows) {
    for (const Design*& design : row) {
      if (design->alphabet != Alphabet::Inscribed || !random.chance(0.08F)) continue;
      design =
          design_of(random.one_of({"IF", "ELIF", "ELSE", "FOR", "WHILE", "DO", "DO", "END", "END"}), design->alphabet);
    }
  }
}

void add_easily_lost(Rows& rows, Random& random) {
  for (auto& row : rows) {
    for (const Design*& design : row) {
      if (!random.chance(0.16F)) continue;
      const bool is_plain = design->alphabet == Alphabet::Plain;
      design = design_of(is_plain ? random.one_of({"(", ")", "+", "*", "-", "<", "<"})
                                  : random.one_of({";", ";", ";", "(", ")", "*", "*", "**", "8", "PRINT", "2"}),
                         design->alphabet);
    }
  }
}

Rows figures_of(const std::string& program, Alphabet alphabet) {
  Rows rows;
  std::istringstream lines(program);
  for (std::string line; std::getline(lines, line);) {
    auto& row = rows.emplace_back();
    std::istringstream words(line);
    for (std::string word; words >> word;) {
      const std::size_t length = vision::is_digit(word.substr(0, 1)) ? 1 : word.size();
      for (std::size_t start = 0; start < word.size(); start += length) {
        row.push_back(design_of(word.substr(start, length), alphabet));
        if (row.back() == nullptr) throw std::invalid_argument("this alphabet has no figure for " + word);
      }
    }
  }
  return rows;
}

std::string text_of(const Rows& rows) {
  vision::Reading reading;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const Design* design : rows[row]) {
      vision::Figure& figure = reading.figures.emplace_back();
      figure.token = design->token;
      figure.row = static_cast<int>(row);
    }
  }
  vision::spell_out(reading);
  return reading.program;
}

}  // namespace shapelang::datasets

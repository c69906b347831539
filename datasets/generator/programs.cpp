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
        one_of({">", "<", "!=", plain ? "=" : "=="});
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

const Design* random_design(Alphabet alphabet, Random& random) {
  while (true) {
    const Design* design = &vision::designs()[random.integer(0, static_cast<int>(vision::designs().size()) - 1)];
    if (design->alphabet == alphabet) return design;
  }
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
  const std::string variable(1, random.pick(std::string_view("ABCNXY")));
  Rows rows = figures_of(expand(pattern, variable, plain, random), alphabet);
  if (random.chance(0.1F)) {
    auto& row = rows[random.integer(0, static_cast<int>(rows.size()) - 1)];
    row[random.integer(0, static_cast<int>(row.size()) - 1)] = random_design(alphabet, random);
  }
  return rows;
}

Rows random_figures(Alphabet alphabet, Random& random) {
  const float mixing = random.chance(0.1F) ? 0.3F : 0;
  const Alphabet other = alphabet == Alphabet::Plain ? Alphabet::Inscribed : Alphabet::Plain;
  Rows rows(random.integer(2, 4));
  for (auto& row : rows) {
    row.resize(random.chance(0.12F) ? random.integer(1, 3) : random.integer(6, 8));
    for (const Design*& design : row) {
      design = random_design(random.chance(mixing) ? other : alphabet, random);
      // Real programs are thick with brackets and digits, and these are the easiest to miss or confuse.
      if (!random.chance(0.22F)) continue;
      const char* token =
          alphabet == Alphabet::Plain
              ? random.one_of({"(", ")", "0", "1", "5", "6", "7", "8", "9", "=", "!=", "//"})
              : random.one_of({"(", ")", ";", ";", "=", "+", "0", "0", "1", "1", "2", "5", "7", "8", "9"});
      design = vision::find_design(token, alphabet);
    }
    if (row.size() > 3 && random.chance(0.2F)) add_run_of_bare_signs(row, alphabet, random);
  }
  return rows;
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
        row.push_back(vision::find_design(word.substr(start, length), alphabet));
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

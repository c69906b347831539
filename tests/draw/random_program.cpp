#include "tests/draw/random_program.hpp"

#include <initializer_list>
#include <random>

#include "lang/shape/grammar.hpp"

namespace shapelang::vision {
namespace {

// Every choice is its own statement, because the order in which operands are evaluated differs between compilers.
class Writer {
 public:
  explicit Writer(std::uint32_t seed) : random_(seed) {}

  std::string program(int depth) {
    text_.clear();
    statements(depth);
    return text_;
  }

 private:
  unsigned below(unsigned limit) { return random_() % limit; }
  void put(const std::string& token) { text_ += token + ' '; }
  void put_one_of(std::initializer_list<const char*> tokens) { put(*(tokens.begin() + below(tokens.size()))); }

  void expression(int depth) {
    const unsigned form = below(depth > 0 ? 8 : 3);
    if (form == 0) {
      put_one_of({"A", "B", "C", "N", "X", "Y"});
    } else if (form <= 2) {
      put(std::to_string(below(form == 1 ? 10 : 1000)));
    } else if (form == 3) {
      put_one_of({"(", "- ("});
      expression(depth - 1);
      put(")");
    } else {
      expression(depth - 1);
      put_one_of({"+", "-", "*", "/", "//", "%", "**", "<", ">", "==", "==", "=", "!=", "+\n"});
      expression(depth - 1);
    }
  }

  void statements(int depth) {
    for (unsigned left = 1 + below(2); left > 0; --left) {
      statement(depth);
      put_one_of({";", "\n", "", ""});
    }
  }

  void statement(int depth) {
    const unsigned form = below(depth > 0 ? 6 : 2);
    if (form == 0) {
      put_one_of({"", "PRINT", "X =", "N ="});
      expression(2);
    } else if (form == 1) {
      expression(1);
      put_one_of({"", "PRINT", "; PRINT"});
    } else if (form == 2) {
      put_one_of({"FOR", "WHILE"});
      expression(1);
      block(below(2) == 0, depth);
    } else {
      conditional(below(3) > 0, depth);
    }
  }

  void block(bool in_words, int depth) {
    put(in_words ? "DO" : "(");
    statements(depth - 1);
    put(in_words ? "END" : ")");
  }

  void conditional(bool in_words, int depth) {
    put("IF");
    expression(1);
    put(in_words ? "DO" : "(");
    statements(depth - 1);
    while (below(3) == 0) {
      in_words ? put_one_of({"ELIF", "END ELIF", "\nELIF"}) : put_one_of({") ELIF", ") ELSE IF"});
      expression(1);
      put(in_words ? "DO" : "(");
      statements(depth - 1);
    }
    if (below(2) == 0) {
      in_words ? put_one_of({"ELSE", "ELSE DO", "END ELSE"}) : put_one_of({") ELSE (", ")\nELSE DO ("});
      statements(depth - 1);
    }
    put(in_words ? "END" : ")");
  }

  std::mt19937 random_;
  std::string text_;
};

}  // namespace

std::string random_program(std::uint32_t seed, int depth) {
  Writer writer(seed);
  std::string program = writer.program(depth);
  // An ELSE after an END can fall to an outer IF, which may leave an END over.
  while (!lang::is_well_formed(program)) program = writer.program(depth);
  return program;
}

}  // namespace shapelang::vision

#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "lang/base/budget.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// Collects a front end's instructions, and gives labels their addresses at the end.
class Builder {
 public:
  enum class Label : std::uint32_t {};

  explicit Builder(const Limits& limits = {}) : budget_(limits) {}

  /// What is built counts against it. The front end adds its own memory, and stops once it is overspent.
  Budget& budget() { return budget_; }
  /// Says how long the whole text is, before it or its next part is compiled.
  void expect_text(std::size_t bytes);

  Label new_label();
  /// Puts the label before the next instruction. Every label that is used must be placed.
  void place(Label label);
  void start_at(Label label);

  /// The operand that stands for this constant, or this variable.
  std::uint32_t constant(Value value);
  std::uint32_t constant(const std::string& text);
  /// For languages whose variables need no declaration. Each function but the main one must be built in one stretch.
  std::uint32_t variable(const std::string& name, std::uint32_t function);

  /// Each gives the operand that stands for the new thing. Names need not differ.
  std::uint32_t add_variable(const std::string& name, std::uint32_t function);
  std::uint32_t add_function(const std::string& name, std::uint32_t parameters, Label entry, Span definition = {},
                             Span head = {});
  std::uint32_t add_layout(Layout layout);
  /// Gives a function of an earlier part a new body and no variables. Its callers call the new one.
  void replace_function(std::uint32_t function, std::uint32_t parameters, Label entry, Span definition, Span head);

  void set_scope(std::uint32_t variable, Span scope) { program_.homes[variable].scope = scope; }
  void set_definition(std::uint32_t function, Span whole) { program_.functions[function].definition = whole; }
  void set_words(Words words) { program_.words = std::move(words); }
  void allow_big_integers() { program_.big_integers = true; }

  void emit(Opcode opcode, Span span, std::uint32_t operand = 0);
  void emit_jump(Opcode opcode, Span span, Label target, std::uint32_t operand = 0);

  void emit_jump(Opcode opcode, Span span, Label target, Purpose purpose);
  Origin& origin(Address address) { return program_.origins[address]; }

  /// Where the next instruction will go.
  Address here() const { return static_cast<Address>(program_.code.size()); }
  /// Takes back an instruction that turned out to be needless. Addresses stay as they are until `commit`.
  void retract(Address address) { retracted_.push_back(address); }
  /// Notes that the instructions from `first` on work out a loop's count.
  void mark_as_count(Address first);

  /// Ends a part, and makes its start the program's. More may be built after it, with new labels.
  const Program& commit();
  /// Takes back the code, the variables and the functions since then.
  void roll_back();
  /// As it was last committed. Its address never changes.
  const Program& program() const { return program_; }
  /// Commits, if nothing has been yet.
  Program finish() &&;

 private:
  struct Committed {
    Address code = 0;
    std::size_t variables = 0;
    std::size_t functions = 1;
    std::size_t spent = 0;
  };

  void drop_retracted();
  void begin_part();

  Program program_;
  Budget budget_;
  Committed committed_;
  std::vector<std::pair<std::uint32_t, Function>> replaced_;  // As they were committed.
  Label entry_{};
  std::vector<Address> labels_{0};  // The first one is the default entry.
  std::vector<Address> retracted_;
  std::map<Kind, std::unordered_map<std::int64_t, std::uint32_t>> constants_;
  std::unordered_map<std::string, std::uint32_t> texts_;
  std::unordered_map<std::string, std::uint32_t> main_variables_;
  std::unordered_map<std::string, std::uint32_t> locals_;
  std::uint32_t owner_of_locals_ = kMainFunction;
};

}  // namespace shapelang::lang

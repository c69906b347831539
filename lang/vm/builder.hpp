#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// Collects a front end's instructions, and gives labels their addresses at the end.
class Builder {
 public:
  enum class Label : std::uint32_t {};

  Label new_label();
  /// Puts the label before the next instruction. Every label that is used must be placed.
  void place(Label label);
  void start_at(Label label);

  /// The operand that stands for this constant, or this variable.
  std::uint32_t constant(Value value);
  std::uint32_t constant(const std::string& text);
  /// The first variable of this name, which is the main program's unless it was added as another's.
  std::uint32_t variable(const std::string& name);

  /// Each gives the operand that stands for the new thing. Names need not differ.
  std::uint32_t add_variable(const std::string& name, std::uint32_t function);
  std::uint32_t add_function(const std::string& name, std::uint32_t parameters, Label entry, Span definition = {},
                             Span head = {});
  std::uint32_t add_layout(Layout layout);

  void set_scope(std::uint32_t variable, Span scope) { program_.homes[variable].scope = scope; }
  void set_words(Words words) { program_.words = std::move(words); }

  void emit(Opcode opcode, Span span, std::uint32_t operand = 0);
  void emit_jump(Opcode opcode, Span span, Label target, std::uint32_t operand = 0);

  /// Where the next instruction will go.
  Address here() const { return static_cast<Address>(program_.code.size()); }
  /// Takes back an instruction that turned out to be needless. Addresses stay as they are until `finish`.
  void retract(Address address) { retracted_.push_back(address); }
  /// Notes that the instructions from `first` on work out a loop's count.
  void mark_as_count(Address first);

  Program finish() &&;

 private:
  void drop_retracted();

  Program program_;
  Label entry_{};
  std::vector<Address> labels_{0};  // The first one is the default entry.
  std::vector<Address> retracted_;
  std::map<Kind, std::unordered_map<std::int64_t, std::uint32_t>> constants_;
  std::unordered_map<std::string, std::uint32_t> texts_;
  std::unordered_map<std::string, std::uint32_t> variables_;
};

}  // namespace shapelang::lang

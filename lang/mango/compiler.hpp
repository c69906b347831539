#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "lang/mango/types.hpp"
#include "lang/text/generator.hpp"
#include "lang/text/scopes.hpp"

namespace shapelang::lang::mango {

/// Checks the types and emits the code in one walk over the tree.
class Compiler : public text::Generator {
 public:
  explicit Compiler(const Limits& limits);

 protected:
  void statements(const text::Block& block) override;

 private:
  using Base = Type::Base;
  using Block = text::Block;
  using Expression = text::Expression;
  using Statement = text::Statement;
  using Symbol = text::Symbol;
  using Token = text::Token;

  struct Variable {
    std::uint32_t index = 0;
    Type type;
    bool by_reference = false;
    std::optional<Problem> read_only;   // What changing it would be.
    std::optional<std::int64_t> known;  // The value of a constant.
  };

  struct Signature {
    struct Parameter {
      Type type;
      bool by_reference = false;
    };

    Callable callable;
    std::vector<Parameter> parameters;
    Type result;
  };

  /// Where a value is, with as much of the way to it as is on the stack.
  struct Place {
    enum class Way : std::uint8_t {
      Variable,  // Nothing.
      Item,      // The container and the index.
      Target,    // A pointer or a reference.
      Value,     // The value itself, which has no place.
    };

    Way way = Way::Value;
    Type type;
    Span span;
    std::uint32_t variable = 0;
    std::optional<Diagnostic> read_only;
    bool followed_a_pointer = false;  // Without an `aki_toy` for it.
    const Field* member = nullptr;    // Where it is a variant's member.
  };

  // compiler.cpp: blocks and statements.
  void entry(const Block& definitions) override;
  void settle_names(bool keeps) override;
  void open_scope() override;
  void close_scope() override;

  void statement(const Statement& statement) override;
  void expression_statement(const Expression& expression);
  void assign(const Statement& statement);
  void update(const Expression& target, const Token& sign, const Expression* amount);
  void count(const Statement& statement);
  void leave_function(const Statement& statement);
  void handle_error(const Statement& statement);

  // declarations.cpp: variables, functions, types and their first values.
  void declare_error_type();
  void declare_ahead(const Block& block);
  Record& declare_record(const Statement& definition);
  void declare_fields(const Statement& definition, Record& record);
  void declare_signature(const Statement& definition);
  void define_record(const Statement& definition);
  void define(const Statement& definition);
  void declare_variable(const Statement& statement);
  Variable& declare(const Token& name, Type type);
  Callable declare_maker(const std::string& name);
  Type resolve(const text::TypeName& name, bool with_constants = true);
  Type resolve_value_type(const text::TypeName& name, bool with_constants = true);
  std::optional<std::int64_t> known_integer(const Expression& expression, bool with_constants = true) const;
  void first_value(const text::TypeName& name, const Type& type);
  void first_value(const Type& type, Span span);

  // expressions.cpp
  void test(const Expression& condition) override;
  Type value(const Expression& expression);
  Type some_value(const Expression& expression);
  void value_as(const Expression& expression, const Type& wanted, bool copies = true);
  void convert(const Type& found, const Type& wanted, Span span);
  Type literal(const Token& token);
  Type prefix(const Expression& expression);
  Type count_in_passing(const Expression& expression);
  Type chain(const Expression& expression);
  Type right_operand(const Expression& operand, const Type& left);
  Type combine(const Token& sign, const Type& left, const Type& right);
  Type conversion(const Expression& expression);
  Type inferred_list(const Expression& list);
  void items_as(std::span<const Expression> items, const Type& wanted, Span span);
  Type allocation(const Expression& expression);

  // places.cpp
  static bool is_place(const Expression& expression);
  Place place(const Expression& expression, bool to_write);
  Place writable_place(const Expression& expression);
  Place variable_place(const Token& name);
  Place container_place(const Expression& expression, bool to_write);
  Place item_place(const Expression& expression, bool to_write);
  Place field_place(const Expression& expression, bool to_write);
  Place target_place(const Expression& expression, bool to_write);
  Place follow(const Place& pointer, Span span);
  void activate(const Place& member);
  void load(const Place& place);
  void store(const Place& place);
  void refer(const Place& place);
  void duplicate(const Place& place);

  // calls.cpp: the program's functions and the language's own.
  Type call(const Expression& call);
  void pass(const Expression& argument, const Signature::Parameter& parameter);
  Type call_built_in(const Expression& call);
  void print(const Expression& call);
  bool is_raise(const Expression& expression) const;
  void error_message(const Expression& call);
  void raise(const Expression& call);

  text::Scopes<Variable> variables_;
  text::Scopes<Signature> functions_;
  text::Scopes<Record> records_;
  std::unordered_map<std::uint32_t, Callable> makers_;
  Type error_type_;
  const Statement* definition_ = nullptr;  // Of the function that is being compiled.
  const Signature* signature_ = nullptr;
};

}  // namespace shapelang::lang::mango

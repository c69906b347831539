#include "lang/assembler/assembler.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "lang/unicode.hpp"
#include "lang/vm/builder.hpp"

namespace shapelang::lang {
namespace {

struct Word {
  std::string text;  ///< In capitals, with `-` for any dash at its start.
  Span span;
};

/// Splits the text into lines of words. A colon is a word of its own, and a comma is a space.
class WordReader {
 public:
  explicit WordReader(std::string_view source) : source_(source) {}

  bool at_end() const { return offset_ == source_.size(); }

  /// None at the end of the line.
  std::optional<Word> next() {
    skip_while([](char32_t code) { return is_space(code) || code == ','; });
    const std::size_t start = offset_;
    if (source_.substr(start).starts_with(':')) return Word{":", Span::between(start, ++offset_)};
    skip_while([](char32_t code) {
      return !is_space(code) && !is_line_break(code) && code != ',' && code != ':' && code != ';';
    });
    if (offset_ == start) return std::nullopt;
    const Span span = Span::between(start, offset_);
    std::string text = to_upper(span.in(source_));
    if (const Character first = character_at(text, 0); is_dash(first.code)) text.replace(0, first.length, 1, '-');
    return Word{std::move(text), span};
  }

  bool take_colon() {
    WordReader ahead = *this;
    const std::optional<Word> word = ahead.next();
    if (!word || word->text != ":") return false;
    *this = ahead;
    return true;
  }

  void next_line() {
    skip_while([](char32_t code) { return !is_line_break(code); });
    skip_while(is_line_break);
  }

 private:
  void skip_while(bool (*belongs)(char32_t)) { offset_ = end_of_run(source_, offset_, belongs); }

  std::string_view source_;
  std::size_t offset_ = 0;
};

const OpcodeInfo* find_opcode(std::string_view mnemonic) {
  // The slides that define the assembler misprint CMPLE this way.
  if (mnemonic == "CMPL") return &info_of(Opcode::LessOrEqual);
  const auto* found = std::ranges::find(kOpcodes, mnemonic, &OpcodeInfo::mnemonic);
  return found == kOpcodes.end() ? nullptr : found;
}

class Assembler {
 public:
  explicit Assembler(std::string_view source) : words_(source) {}

  Compiled assemble() && {
    for (; !words_.at_end() && !error_; words_.next_line()) line();
    for (const Word& use : label_uses_) {
      if (!label_named(use).placed) fail(Problem::UnknownLabel, use);
    }
    if (error_) return *std::move(error_);
    return std::move(code_).finish();
  }

 private:
  struct NamedLabel {
    Builder::Label label;
    bool placed = false;
  };

  void line() {
    std::optional<Word> word = words_.next();
    for (; word && words_.take_colon(); word = words_.next()) define_label(*word);
    if (!word) return;
    if (word->text == ".ENTRY") {
      if (std::exchange(has_entry_, true)) fail(Problem::DefinedTwice, *word);
      code_.start_at(use_label(operand_of(*word)));
    } else if (const OpcodeInfo* info = find_opcode(word->text)) {
      instruction(*info, *word);
    } else {
      fail(Problem::UnknownInstruction, *word);
    }
    if (const std::optional<Word> extra = words_.next()) fail(Problem::UnexpectedWord, *extra);
  }

  void instruction(const OpcodeInfo& info, const Word& mnemonic) {
    std::uint32_t operand = 0;
    if (info.operand == Operand::Constant) operand = constant(operand_of(mnemonic));
    if (info.operand == Operand::Register) operand = register_number(operand_of(mnemonic));
    if (info.operand == Operand::Variable) operand = code_.variable(operand_of(mnemonic).text);
    if (info.jumps) {
      code_.emit_jump(info.opcode, mnemonic.span, use_label(operand_of(mnemonic)), operand);
    } else {
      code_.emit(info.opcode, mnemonic.span, operand);
    }
  }

  Word operand_of(const Word& mnemonic) {
    std::optional<Word> word = words_.next();
    if (word && word->text != ":") return *std::move(word);
    fail(Problem::MissingOperand, mnemonic);
    return mnemonic;
  }

  std::uint32_t constant(const Word& word) {
    const std::string_view text = word.text;
    const std::string_view digits = text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const bool is_number = !digits.empty() && std::ranges::all_of(digits, is_digit);
    const std::optional<Value> value = parse_value(text.starts_with('+') ? digits : text);
    if (!is_number || !value) fail(is_number ? Problem::NumberTooBig : Problem::NotANumber, word);
    return code_.constant(value.value_or(Value()));
  }

  std::uint32_t register_number(const Word& word) {
    for (std::uint32_t number = 0; number < kRegisterCount; ++number) {
      if (word.text == 'R' + std::to_string(number)) return number;
    }
    fail(Problem::NotARegister, word);
    return 0;
  }

  NamedLabel& label_named(const Word& name) {
    const auto [entry, is_new] = labels_.try_emplace(name.text);
    if (is_new) entry->second.label = code_.new_label();
    return entry->second;
  }

  Builder::Label use_label(const Word& name) {
    if (!labels_.contains(name.text)) label_uses_.push_back(name);
    return label_named(name).label;
  }

  void define_label(const Word& name) {
    NamedLabel& named = label_named(name);
    if (std::exchange(named.placed, true)) fail(Problem::DefinedTwice, name);
    code_.place(named.label);
  }

  void fail(Problem problem, const Word& word) {
    if (!error_) error_ = Diagnostic{problem, word.span, word.text};
  }

  WordReader words_;
  Builder code_;
  std::unordered_map<std::string, NamedLabel> labels_;
  std::vector<Word> label_uses_;  // The first use of each label that was not yet defined.
  bool has_entry_ = false;
  std::optional<Diagnostic> error_;
};

}  // namespace

Compiled assemble(std::string_view source) { return Assembler(source).assemble(); }

}  // namespace shapelang::lang

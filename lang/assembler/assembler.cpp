#include "lang/assembler/assembler.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "lang/assembler/words.hpp"
#include "lang/base/quoting.hpp"
#include "lang/base/unicode.hpp"
#include "lang/vm/builder.hpp"

namespace shapelang::lang {
namespace {

constexpr std::size_t kBytesOfALabel = 224;

const OpcodeInfo* find_opcode(std::string_view mnemonic) {
  // The slides that define the assembler misprint CMPLE this way.
  if (mnemonic == "CMPL") return &info_of(Opcode::LessOrEqual);
  const auto* found = std::ranges::find(kOpcodes, mnemonic, &OpcodeInfo::mnemonic);
  return found == kOpcodes.end() ? nullptr : found;
}

class Assembler {
 public:
  Assembler(std::string_view source, const Limits& limits) : source_(source), words_(source), code_(limits) {
    code_.expect_text(source.size());
  }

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
    std::optional<Word> word = next_word();
    for (; word && words_.take_colon(); word = next_word()) define_label(*word);
    if (!word) return;
    if (word->text == ".ENTRY") {
      if (std::exchange(has_entry_, true)) fail(Problem::DefinedTwice, *word);
      code_.start_at(use_label(operand_of(*word)));
    } else if (word->text == ".FUNCTION") {
      declare_function(*word);
    } else if (word->text == ".RECORD" || word->text == ".VARIANT") {
      declare_layout(*word);
    } else if (word->text == ".BIGINTS") {
      code_.allow_big_integers();
    } else if (word->text == ".WORDS") {
      Words words;
      for (std::string* each : {&words.no, &words.yes, &words.null}) *each = text_of(operand_of(*word, true));
      code_.set_words(std::move(words));
    } else if (const OpcodeInfo* info = find_opcode(word->text)) {
      instruction(*info, *word);
    } else {
      fail(Problem::UnknownInstruction, *word);
    }
    if (const std::optional<Word> extra = words_.next()) fail(Problem::UnexpectedWord, *extra);
  }

  void declare_function(const Word& directive) {
    const Word name = operand_of(directive);
    const std::uint32_t parameters = count(operand_of(directive));
    const std::uint32_t function = code_.add_function(as_written(name), parameters, use_label(name));
    if (!functions_.try_emplace(name.text, function).second) fail(Problem::DefinedTwice, name);
    std::uint32_t declared = 0;
    for (std::optional<Word> variable = next_name(); variable; variable = next_name(), ++declared) {
      if (!variables_.try_emplace(variable->text, code_.add_variable(variable->text, function)).second)
        fail(Problem::DefinedTwice, *variable);
    }
    if (declared < parameters) fail(Problem::MissingOperand, directive);
  }

  void declare_layout(const Word& directive) {
    const Word name = operand_of(directive);
    Layout layout{as_written(name), {}, directive.text == ".VARIANT"};
    while (const std::optional<Word> field = next_name()) {
      layout.fields.push_back(as_written(*field));
      code_.budget().spend(3 * sizeof(std::string));
    }
    if (!layouts_.try_emplace(name.text, code_.add_layout(std::move(layout))).second) fail(Problem::DefinedTwice, name);
  }

  void instruction(const OpcodeInfo& info, const Word& mnemonic) {
    const bool is_constant = info.operand == Operand::Constant;
    const std::uint32_t operand =
        info.operand == Operand::None ? 0 : resolve(info.operand, operand_of(mnemonic, is_constant));
    if (info.jumps) {
      code_.emit_jump(info.opcode, mnemonic.span, use_label(operand_of(mnemonic)), operand);
    } else {
      code_.emit(info.opcode, mnemonic.span, operand);
    }
  }

  std::uint32_t resolve(Operand operand, const Word& word) {
    switch (operand) {
      case Operand::Constant:
        return constant(word);
      case Operand::Register:
        return register_number(word);
      case Operand::KindSet:
        return kinds_in(word);
      case Operand::Function:
        return declared(functions_, word, Problem::UnknownFunction);
      case Operand::Layout:
        return declared(layouts_, word, Problem::UnknownType);
      case Operand::Count:
        return count(word);
      case Operand::Problem:
        return problem(word);
      default:
        return variable(word);
    }
  }

  /// The main program's, unless a function has declared it.
  std::uint32_t variable(const Word& name) {
    const auto [entry, is_new] = variables_.try_emplace(name.text);
    if (is_new) entry->second = code_.add_variable(name.text, kMainFunction);
    return entry->second;
  }

  std::optional<Word> next_word() {
    std::optional<Word> word = words_.next();
    if (word && !error_ && code_.budget().is_overspent()) error_ = code_.budget().refusal(word->span);
    return error_ ? std::nullopt : word;
  }

  std::optional<Word> next_name() {
    std::optional<Word> word = next_word();
    if (word && word->text == ":") fail(Problem::UnexpectedWord, *word);
    return word;
  }

  Word operand_of(const Word& mnemonic, bool may_be_quoted = false) {
    std::optional<Word> word = may_be_quoted ? words_.next_or_quoted() : words_.next();
    if (word && word->text != ":") return *std::move(word);
    fail(Problem::MissingOperand, mnemonic);
    return mnemonic;
  }

  std::string as_written(const Word& word) const { return repaired(word.span.in(source_)); }

  std::string text_of(const Word& word) {
    if (!word.is_quoted) return as_written(word);
    Quotation quotation = quotation_at(source_, word.span.offset);
    if (!quotation.is_closed) fail(Problem::UnclosedText, word);
    if (quotation.bad_escape) fail(Problem::BadEscape, word);
    return std::move(quotation.text);
  }

  std::uint32_t constant(const Word& word) {
    if (word.is_quoted) {
      const std::string text = text_of(word);
      if (opens_text(character_at(source_, word.span.offset).code)) return code_.constant(text);
      if (count_characters(text) == 1) return code_.constant(Value(Kind::Character, character_at(text, 0).code));
      fail(Problem::BadCharacter, word);
      return 0;
    }
    if (word.text == "TRUE" || word.text == "FALSE") return code_.constant(Value::boolean_of(word.text == "TRUE"));
    if (word.text == "NULL") return code_.constant(Value(Kind::Null));
    if (word.text == "NOTHING") return code_.constant(Value(Kind::Nothing));
    const std::optional<Value> real = word.text.find('.') != std::string::npos ? parse_real(word.text) : std::nullopt;
    return code_.constant(real ? *real : integer(word));
  }

  Value integer(const Word& word) {
    const std::string_view text = word.text;
    const std::string_view digits = text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const bool is_number = !digits.empty() && std::ranges::all_of(digits, is_digit);
    const std::optional<Value> value = parse_value(text.starts_with('+') ? digits : text);
    if (!is_number || !value) fail(is_number ? Problem::NumberTooBig : Problem::NotANumber, word);
    return value.value_or(Value());
  }

  std::uint32_t count(const Word& word) {
    const std::int64_t number = integer(word).integer();
    if (!std::in_range<std::uint32_t>(number)) fail(number < 0 ? Problem::NotANumber : Problem::NumberTooBig, word);
    return static_cast<std::uint32_t>(number);
  }

  std::uint32_t declared(const std::unordered_map<std::string, std::uint32_t>& names, const Word& word,
                         Problem unknown) {
    const auto found = names.find(word.text);
    if (found != names.end()) return found->second;
    fail(unknown, word);
    return 0;
  }

  /// Such as `integer|real`.
  Kinds kinds_in(const Word& word) {
    Kinds found = 0;
    std::size_t named = 0;
    for (const Kind kind : kEveryKind) {
      if (('|' + word.text + '|').find('|' + to_upper(name_of(kind)) + '|') == std::string::npos) continue;
      found |= kinds(kind);
      ++named;
    }
    if (named != 1 + static_cast<std::size_t>(std::ranges::count(word.text, '|'))) fail(Problem::UnknownType, word);
    return found;
  }

  std::uint32_t problem(const Word& word) {
    for (int index = 0; index < kProblemCount; ++index) {
      if (to_upper(name_of(static_cast<Problem>(index))) == word.text) return static_cast<std::uint32_t>(index);
    }
    fail(Problem::UnknownName, word);
    return 0;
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
    if (is_new) {
      entry->second.label = code_.new_label();
      code_.budget().spend(kBytesOfALabel + 2 * name.text.size());
    }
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

  std::string_view source_;
  WordReader words_;
  Builder code_;
  std::unordered_map<std::string, NamedLabel> labels_;
  std::vector<Word> label_uses_;  // The first use of each label that was not yet defined.
  std::unordered_map<std::string, std::uint32_t> functions_;
  std::unordered_map<std::string, std::uint32_t> layouts_;
  std::unordered_map<std::string, std::uint32_t> variables_;
  bool has_entry_ = false;
  std::optional<Diagnostic> error_;
};

}  // namespace

Compiled assemble(std::string_view source, const Limits& limits) { return Assembler(source, limits).assemble(); }

}  // namespace shapelang::lang

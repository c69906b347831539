#include "lang/assembler/listing.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "lang/base/quoting.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::lang {
namespace {

// A function's name comes before each of its variables, and a very long one would multiply the listing.
constexpr std::size_t kLongestPrefix = 64;

/// Hands each name out once. The assembler ignores case, and the text languages do not; nor does it have scopes.
class Names {
 public:
  std::string claim(const std::string& wish) {
    std::string name = wish;
    std::size_t& uses = uses_[to_upper(wish)];
    if (++uses == 1) return name;
    for (--uses; !uses_.try_emplace(to_upper(name), 1).second;) name = wish + '#' + std::to_string(++uses);
    return name;
  }

 private:
  std::unordered_map<std::string, std::size_t> uses_;
};

std::string constant_of(Value value, const Program& program, std::size_t most) {
  if (value.is(Kind::Text)) return quoted(std::string_view(program.texts[value.handle()]).substr(0, most));
  if (value.is(Kind::Character)) return quoted(utf8_of(static_cast<char32_t>(value.integer())), '\'');
  if (value.is(Kind::Boolean)) return value.integer() != 0 ? "true" : "false";
  return to_string(value);
}

std::string names_of(Kinds set) {
  std::string text;
  for (const Kind kind : kEveryKind) {
    if ((set & kinds(kind)) != 0) text.append(text.empty() ? "" : "|").append(name_of(kind));
  }
  return text;
}

}  // namespace

Listing::Listing(const Program& program) : program_(&program) {
  for (const Instruction& instruction : program.code) {
    if (info_of(instruction.opcode).jumps && instruction.target != program.entry) {
      targets_.push_back(instruction.target);
    }
  }
  std::ranges::sort(targets_);
  targets_.erase(std::ranges::unique(targets_).begin(), targets_.end());

  Names labels;
  functions_.push_back(labels.claim("main"));
  for (std::size_t index = 0; index < targets_.size() && program.functions.size() > 1; ++index) {
    labels.claim(label_at(targets_[index]));
  }
  for (std::size_t index = 1; index < program.functions.size(); ++index) {
    functions_.push_back(labels.claim(program.functions[index].name));
  }
  Names layouts;
  for (const Layout& layout : program.layouts) layouts_.push_back(layouts.claim(layout.name));
  Names variables;
  for (std::size_t index = 0; index < program.variables.size(); ++index) {
    const std::string& name = program.variables[index];
    const std::string& owner = functions_[program.homes[index].function];
    const bool is_plain = program.homes[index].function == kMainFunction || owner.size() > kLongestPrefix ||
                          name.find('.') != std::string::npos;
    variables_.push_back(variables.claim(is_plain ? name : std::string(owner).append(".").append(name)));
  }
}

std::string Listing::operand_of(const Instruction& instruction, std::size_t most) const {
  const std::uint32_t operand = instruction.operand;
  switch (info_of(instruction.opcode).operand) {
    case Operand::Constant:
      return constant_of(program_->constants[operand], *program_, most);
    case Operand::Register:
      return 'R' + std::to_string(operand);
    case Operand::Variable:
      return variables_[operand].substr(0, most);
    case Operand::KindSet:
      return names_of(operand);
    case Operand::Function:
      return functions_[operand].substr(0, most);
    case Operand::Count:
      return std::to_string(operand);
    case Operand::Layout:
      return layouts_[operand].substr(0, most);
    case Operand::Problem:
      return std::string(name_of(static_cast<Problem>(operand)));
    case Operand::None:
      break;
  }
  return {};
}

std::string Listing::instruction_at(Address address, std::size_t most) const {
  const Instruction& instruction = program_->code[address];
  const OpcodeInfo& info = info_of(instruction.opcode);
  std::string text(info.mnemonic);
  if (info.operand != Operand::None) text += ' ' + operand_of(instruction, most);
  if (info.jumps) text += (info.operand == Operand::None ? " " : ", ") + label_at(instruction.target);
  return text;
}

std::string Listing::declarations() const {
  std::string text = program_->big_integers ? ".bigints\n" : "";
  if (const Words& words = program_->words; words != Words{}) {
    text += ".words " + quoted(words.no) + ", " + quoted(words.yes) + ", " + quoted(words.null) + '\n';
  }
  for (std::size_t index = 0; index < layouts_.size(); ++index) {
    const Layout& layout = program_->layouts[index];
    text += (layout.is_variant ? ".variant " : ".record ") + layouts_[index];
    for (const std::string& field : layout.fields) text += ", " + field;
    text += '\n';
  }
  for (std::size_t index = 1; index < functions_.size(); ++index) {
    const Function& function = program_->functions[index];
    text += ".function " + functions_[index] + ", " + std::to_string(function.parameters);
    for (const std::uint32_t variable : function.variables) text += ", " + variables_[variable];
    text += '\n';
  }
  return text;
}

std::string Listing::text() const {
  std::multimap<Address, std::size_t> entries;
  for (std::size_t index = 1; index < functions_.size(); ++index)
    entries.emplace(program_->functions[index].entry, index);
  auto entry = entries.begin();
  std::string text = declarations() + ".entry " + label_at(program_->entry) + '\n';
  for (Address address = 0; address < program_->code.size(); ++address) {
    for (; entry != entries.end() && entry->first == address; ++entry) text += functions_[entry->second] + ":\n";
    if (const std::string label = label_at(address); !label.empty()) text += label + ":\n";
    text += "    " + instruction_at(address) + '\n';
  }
  return text;
}

std::string Listing::label_at(Address address) const {
  if (address == program_->entry) return "main";
  const auto found = std::ranges::lower_bound(targets_, address);
  if (found == targets_.end() || *found != address) return {};
  return 'L' + std::to_string(found - targets_.begin() + 1);
}

}  // namespace shapelang::lang

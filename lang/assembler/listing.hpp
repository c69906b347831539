#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// A program as assembler text, which assembles to the same instructions.
class Listing {
 public:
  /// The program must outlive the listing.
  explicit Listing(const Program& program);

  /// One instruction, such as `PUSH 5` or `JLEZ L2`. A text in it is cut after `most` bytes.
  std::string instruction_at(Address address, std::size_t most = std::string::npos) const;
  /// Empty where nothing jumps to the address.
  std::string label_at(Address address) const;
  std::string text() const;

 private:
  std::string operand_of(const Instruction& instruction, std::size_t most) const;
  std::string declarations() const;

  const Program* program_;
  std::vector<Address> targets_;  // Ascending, without the entry.
  // The program's names, made to differ even in capitals.
  std::vector<std::string> variables_;
  std::vector<std::string> functions_;
  std::vector<std::string> layouts_;
};

}  // namespace shapelang::lang

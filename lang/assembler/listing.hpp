#pragma once

#include <string>
#include <vector>

#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// A program as assembler text, which assembles to the same instructions.
class Listing {
 public:
  /// The program must outlive the listing.
  explicit Listing(const Program& program);

  /// One instruction, such as `PUSH 5` or `JLEZ L2`.
  std::string instruction_at(Address address) const;
  /// Empty where nothing jumps to the address.
  std::string label_at(Address address) const;
  std::string text() const;

 private:
  const Program* program_;
  std::vector<Address> targets_;  // Ascending, without the entry.
};

}  // namespace shapelang::lang

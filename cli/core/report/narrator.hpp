#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "cli/core/report/steps.hpp"

namespace shapelang::cli {

/// Puts the steps of one run into words. It takes them in order, and so knows each loop's round and each call.
class Narrator {
 public:
  Narrator(const lang::Program& program, lang::Language language, Locale locale)
      : program_(program), language_(language), locale_(locale) {}

  /// `before` is the stack that the step found.
  std::string tell(const StepView& view, std::span<const lang::Value> before);
  /// As `StepView::calls` has them, after the last step.
  std::string calls() const;

 private:
  struct Rounds {
    std::int64_t current = 0;
    std::int64_t total = 0;
  };
  /// The main program, or a call.
  struct Activation {
    std::string name;
    std::map<std::uint32_t, Rounds> counted;       // By the variable that counts them.
    std::map<lang::Address, std::int64_t> tested;  // The rounds of each `WHILE`, by its test.
  };

  std::string words_for(const StepView& view, std::span<const lang::Value> before);
  std::string call(const StepView& view, std::span<const lang::Value> before);
  std::string test(const StepView& view, lang::Value condition);
  std::string count(const StepView& view, std::span<const lang::Value> before);
  std::string jump(const StepView& view) const;

  const lang::Program& program_;
  lang::Language language_;
  Locale locale_;
  std::vector<Activation> activations_{1};
};

}  // namespace shapelang::cli

#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "lang/run.hpp"

namespace shapelang::lang {

/// A program that says in comments what it must do. Each comment is a line of its own, as `key: value`:
///   flags   --rpn, --truncate, --push N, --max-steps N, --max-memory MIB
///   input   a line for the program to read
///   out     a line that it prints, exactly; or `prints`, all of them with spaces between. Without either, none
///   stack   its last stack, bottom first
///   rpn     its expanded RPN
///   error   a code and line:column
///   calls   those that led to the error, each with its line
struct Script {
  explicit Script(const std::filesystem::path& path);

  /// With the flags, and with its input from the start.
  RunOptions options() const;
  /// The key's values, each with a line end.
  std::string lines(const std::string& key) const;

  std::string source;
  Language language;
  std::multimap<std::string, std::string> notes;
};

/// Every program under tests/lang/cases and datasets/examples.
std::vector<std::filesystem::path> script_paths();

}  // namespace shapelang::lang

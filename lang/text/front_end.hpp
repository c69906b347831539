#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

#include "lang/text/parser.hpp"
#include "lang/text/scanner.hpp"
#include "lang/vm/entry_compiler.hpp"

namespace shapelang::lang::text {

/// A text language in its three stages. The first two throw Mistake.
struct FrontEnd {
  Vocabulary vocabulary;
  Scanner (*scanner)(std::string_view source, std::size_t start);
  std::unique_ptr<Parser> (*parser)(std::string_view source, std::size_t start, Budget& budget);
  std::unique_ptr<EntryCompiler> (*compiler)(const Limits& limits);
};

}  // namespace shapelang::lang::text

#pragma once

#include "lang/text/front_end.hpp"

// The stages are those of `text::FrontEnd`.
namespace shapelang::lang::glyph {

text::Vocabulary vocabulary();
text::Scanner scanner(std::string_view source, std::size_t start);
std::unique_ptr<text::Parser> parser(std::string_view source, std::size_t start, Budget& budget);
std::unique_ptr<EntryCompiler> compiler(const Limits& limits);

}  // namespace shapelang::lang::glyph

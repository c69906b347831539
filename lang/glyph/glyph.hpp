#pragma once

#include "lang/text/front_end.hpp"

// The stages are those of `text::FrontEnd`.
namespace shapelang::lang::glyph {

text::Vocabulary vocabulary();
std::vector<text::Token> tokenize(std::string_view source, Span part);
text::Block parse(std::string_view source, std::vector<text::Token> tokens);
Program compile(std::string_view source, std::span<const text::Block> entries);

}  // namespace shapelang::lang::glyph

#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace shapelang::vision {

/// Why a program cannot be drawn. `what()` is a technical detail in English.
class DrawError : public std::runtime_error {
 public:
  enum class Kind : std::uint8_t {
    NothingToDraw,     ///< The program has no tokens.
    BrokenProgram,     ///< It does not compile, and one of its tokens has no figure.
    TooManyVariables,  ///< It has `count` variables, and there are figures for `limit`.
    TooManyFigures,    ///< It needs `count` figures, and a page is read up to `limit`.
    TooLarge,          ///< As pixels it would be `count` long, and `limit` is the most; SVG and PDF still work.
    NotInPlain,        ///< It uses `<=` or `>=`, and the alphabet is the plain one.
  };

  DrawError(Kind cause, const std::string& detail, std::size_t needed = 0, std::size_t most = 0)
      : std::runtime_error(detail), kind(cause), count(needed), limit(most) {}

  Kind kind;
  std::size_t count;
  std::size_t limit;
};

}  // namespace shapelang::vision

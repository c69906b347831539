#include "cli/site/outline.hpp"

#include <fmt/format.h>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb/stb_truetype.h>

#include <opencv2/core/types.hpp>
#include <span>
#include <stdexcept>

#include "lang/base/unicode.hpp"
#include "vision/decode/bytes.hpp"

namespace shapelang::cli::site {
namespace {

std::string path_of(const stbtt_fontinfo& face, int glyph, int left) {
  stbtt_vertex* vertices = nullptr;
  const auto count = static_cast<std::size_t>(stbtt_GetGlyphShape(&face, glyph, &vertices));
  std::string path;
  for (const stbtt_vertex& vertex : std::span(vertices, count)) {
    if (vertex.type == STBTT_vcurve) {
      path += fmt::format("Q{} {} ", left + vertex.cx, -vertex.cy);
    } else {
      path += vertex.type == STBTT_vmove ? 'M' : 'L';
    }
    path += fmt::format("{} {}", left + vertex.x, -vertex.y);
  }
  stbtt_FreeShape(&face, vertices);
  return path;
}

cv::Rect2d ink_of(const stbtt_fontinfo& face, int glyph, int left) {
  cv::Point low;
  cv::Point high;
  stbtt_GetGlyphBox(&face, glyph, &low.x, &low.y, &high.x, &high.y);
  return cv::Rect(left + low.x, -high.y, high.x - low.x, high.y - low.y);
}

}  // namespace

Outline outline_of(std::string_view text, std::string_view font) {
  stbtt_fontinfo face{};
  if (stbtt_InitFont(&face, vision::as_unsigned(font), 0) == 0) throw std::invalid_argument("this is not a font");
  std::string path;
  cv::Rect2d ink;
  int left = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    const int glyph = stbtt_FindGlyphIndex(&face, static_cast<int>(character.code));
    if (glyph == 0) throw std::invalid_argument("the font lacks a character of " + std::string(text));
    path += path_of(face, glyph, left);
    ink |= ink_of(face, glyph, left);
    int advance = 0;
    stbtt_GetGlyphHMetrics(&face, glyph, &advance, nullptr);
    left += advance;
    offset += character.length;
  }
  return {std::move(path), {ink.x, ink.y, ink.width, ink.height}, 1 / stbtt_ScaleForMappingEmToPixels(&face, 1)};
}

}  // namespace shapelang::cli::site

// The only Debian libraries that read every kind of BMP are whole imaging toolkits, which load slowly.

#include <array>
#include <bit>

#include "vision/decode/bytes.hpp"
#include "vision/decode/codec.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;
using Rgba = std::array<std::uint8_t, 4>;
using Palette = std::array<Rgba, 256>;

constexpr std::size_t kFileHeaderLength = 14;
constexpr std::uint32_t kOs2HeaderLength = 12;
constexpr std::uint32_t kRle8 = 1;
constexpr std::uint32_t kRle4 = 2;
constexpr std::uint32_t kBitFields = 3;

struct Header {
  std::uint32_t length = 0;
  int width = 0;
  int height = 0;
  bool top_down = false;
  std::uint32_t depth = 0;  ///< Bits in a pixel.
  std::uint32_t compression = 0;
  std::array<std::uint32_t, 4> masks{};  ///< Red, green, blue and alpha.
  std::size_t pixels_offset = 0;
};

bool is_supported(const Header& header) {
  switch (header.depth) {
    case 1:
    case 2:
    case 24:
      return header.compression == 0;
    case 4:
      return header.compression == 0 || header.compression == kRle4;
    case 8:
      return header.compression == 0 || header.compression == kRle8;
    case 16:
    case 32:
      return header.compression == 0 || header.compression == kBitFields;
    default:
      return false;
  }
}

std::array<std::uint32_t, 4> read_masks(std::string_view bytes, const Header& header) {
  if (header.compression == kBitFields) {
    return {little_endian(bytes, 54, 4), little_endian(bytes, 58, 4), little_endian(bytes, 62, 4),
            header.length >= 56 ? little_endian(bytes, 66, 4) : 0};
  }
  if (header.depth == 16) return {0x7C00, 0x03E0, 0x001F, 0};
  return {0xFF0000, 0x00FF00, 0x0000FF, 0};
}

Header read_header(std::string_view bytes, const DecodeOptions& options) {
  Header header;
  header.pixels_offset = little_endian(bytes, 10, 4);
  header.length = little_endian(bytes, 14, 4);
  const bool os2 = header.length == kOs2HeaderLength;
  const std::size_t side_length = os2 ? 2 : 4;
  const std::int64_t width = static_cast<std::int32_t>(little_endian(bytes, 18, side_length));
  const std::int64_t height = static_cast<std::int32_t>(little_endian(bytes, 18 + side_length, side_length));
  check_size(width, std::abs(height), options);
  header.width = static_cast<int>(width);
  header.height = static_cast<int>(std::abs(height));
  header.top_down = height < 0;
  header.depth = little_endian(bytes, 20 + 2 * side_length, 2);
  header.compression = os2 ? 0 : little_endian(bytes, 30, 4);
  if (!is_supported(header)) {
    throw DecodeError(Kind::UnsupportedKind, "compression " + std::to_string(header.compression) + " with " +
                                                 std::to_string(header.depth) + " bits a pixel");
  }
  header.masks = read_masks(bytes, header);
  return header;
}

// The palette fills the room between the header and the pixels. An index beyond it is black.
Palette read_palette(std::string_view bytes, const Header& header) {
  const std::size_t entry_length = header.length == kOs2HeaderLength ? 3 : 4;
  std::size_t offset = kFileHeaderLength + header.length;
  Palette palette;
  palette.fill({0, 0, 0, 255});
  for (Rgba& color : palette) {
    if (offset + entry_length > header.pixels_offset) break;
    const std::uint8_t* bgr = as_unsigned(slice(bytes, offset, entry_length));
    color = {bgr[2], bgr[1], bgr[0], 255};
    offset += entry_length;
  }
  return palette;
}

std::uint8_t index_at(const std::uint8_t* packed, std::size_t x, std::uint32_t depth) {
  const std::size_t bit = x * depth;
  return (packed[bit / 8] >> (8 - depth - bit % 8)) & ((1U << depth) - 1);
}

std::uint8_t channel(std::uint32_t pixel, std::uint32_t mask, std::uint8_t absent) {
  if (mask == 0) return absent;
  const int shift = std::countr_zero(mask);
  const std::uint64_t value = (pixel & mask) >> shift;
  const std::uint64_t most = mask >> shift;
  return most == 255 ? value : (value * 255 + most / 2) / most;
}

void unpack_row(std::string_view row, const Header& header, const Palette& palette, std::uint8_t* out) {
  const std::size_t pixel_length = header.depth / 8;
  for (int x = 0; x < header.width; ++x, out += sizeof(Rgba)) {
    Rgba color;
    if (header.depth <= 8) {
      color = palette[index_at(as_unsigned(row), x, header.depth)];
    } else {
      const std::uint32_t pixel = little_endian(row, x * pixel_length, pixel_length);
      color = {channel(pixel, header.masks[0], 0), channel(pixel, header.masks[1], 0),
               channel(pixel, header.masks[2], 0), channel(pixel, header.masks[3], 255)};
    }
    std::memcpy(out, color.data(), sizeof(Rgba));
  }
}

/// Expands run-length codes to one palette index a byte. Pixels that the codes skip keep index 0.
void expand_runs(std::string_view codes, const Header& header, std::uint8_t* indices) {
  enum Escape : std::uint8_t { EndOfRow, EndOfPicture, Jump };
  const std::size_t width = header.width;
  const std::size_t height = header.height;
  std::size_t x = 0;
  std::size_t y = 0;
  std::size_t offset = 0;
  const auto take = [&](std::size_t length) {
    offset += length;
    return as_unsigned(slice(codes, offset - length, length));
  };
  const auto put = [&](std::uint8_t index) {
    if (x < width) indices[y * width + x++] = index;
  };
  while (y < height) {
    const std::uint8_t* code = take(2);
    if (code[0] != 0) {
      for (unsigned i = 0; i < code[0]; ++i) put(index_at(code + 1, i % (8 / header.depth), header.depth));
    } else if (code[1] == EndOfRow) {
      x = 0;
      ++y;
    } else if (code[1] == EndOfPicture) {
      return;
    } else if (code[1] == Jump) {
      const std::uint8_t* step = take(2);
      x += step[0];
      y += step[1];
    } else {
      const std::uint8_t* literal = take((code[1] * header.depth + 15) / 16 * 2);
      for (unsigned i = 0; i < code[1]; ++i) put(index_at(literal, i, header.depth));
    }
  }
}

void unpack_rows(std::string_view pixels, std::size_t stride, const Header& header, const Palette& palette,
                 PageSink& sink) {
  pixels = slice(pixels, 0, stride * header.height);
  const bool is_bgr = header.depth == 24;  // The usual kind, whose rows need no unpacking.
  sink.begin(page_info(header.width, header.height, is_bgr ? PixelLayout::Bgr : PixelLayout::Rgba));
  for (int y = 0; y < header.height; ++y) {
    const int stored_y = header.top_down ? y : header.height - 1 - y;
    const std::string_view row = pixels.substr(stored_y * stride, stride);
    if (is_bgr) {
      std::memcpy(sink.next_row(), row.data(), 3UL * header.width);
    } else {
      unpack_row(row, header, palette, sink.next_row());
    }
  }
}

}  // namespace

void decode_bmp(std::string_view bytes, const DecodeOptions& options, PageSink& sink) {
  Header header = read_header(bytes, options);
  const Palette palette = read_palette(bytes, header);
  const std::string_view pixels = bytes.substr(std::min(header.pixels_offset, bytes.size()));
  const std::size_t width = header.width;
  if (header.compression == kRle8 || header.compression == kRle4) {
    const Scratch indices(width * header.height);
    expand_runs(pixels, header, indices.data());
    header.depth = 8;
    unpack_rows(as_chars(indices.data(), width * header.height), width, header, palette, sink);
  } else {
    unpack_rows(pixels, (width * header.depth + 31) / 32 * 4, header, palette, sink);
  }
}

}  // namespace shapelang::vision

#include "vision/decode/format.hpp"

#include <algorithm>
#include <array>

#include "vision/decode/bytes.hpp"

namespace shapelang::vision {
namespace {

using namespace std::string_view_literals;

bool has_at(std::string_view bytes, std::size_t offset, std::string_view signature) {
  return offset <= bytes.size() && bytes.substr(offset).starts_with(signature);
}

// "BM" alone could begin a text program, so the length of the header must be a known one too.
bool is_bmp(std::string_view start) {
  constexpr std::array kHeaderLengths{12U, 40U, 52U, 56U, 64U, 108U, 124U};
  return start.starts_with("BM") && start.size() >= 18 &&
         std::ranges::count(kHeaderLengths, little_endian(start, 14, 4)) != 0;
}

// Videos use the same container, under other brands.
bool is_heic(std::string_view start) {
  constexpr std::array kBrands{"heic"sv, "heix"sv, "heim"sv, "heis"sv, "hevc"sv, "mif1"sv, "msf1"sv, "avif"sv};
  return has_at(start, 4, "ftyp") &&
         std::ranges::any_of(kBrands, [&](std::string_view brand) { return has_at(start, 8, brand); });
}

// Some writers put a few bytes before the header. It must begin a line, or a comment in a program would count.
bool is_pdf(std::string_view start) {
  const std::size_t header = start.substr(0, kSignatureLength).find("%PDF-");
  return header == 0 || (header != std::string_view::npos && (start[header - 1] < ' ' || start[header - 1] > '~'));
}

struct Signature {
  std::string_view name;
  std::size_t offset;
  std::string_view bytes;
};

constexpr std::array kUnsupported{
    Signature{"GIF", 0, "GIF87a"},
    Signature{"GIF", 0, "GIF89a"},
    Signature{"JPEG 2000", 4, "jP  \r\n"},
    Signature{"JPEG XL", 0, "\xFF\x0A"},
    Signature{"JPEG XL", 4, "JXL \r\n"},
    Signature{"Photoshop", 0, "8BPS\0"sv},
    Signature{"GIMP", 0, "gimp xcf"},
    Signature{"PostScript", 0, "%!PS"},
    Signature{"DjVu", 0, "AT&TFORM"},
    Signature{"SVG", 0, "<svg"},
    Signature{"QuickTime", 4, "ftypqt"},
    Signature{"MP4", 4, "ftyp"},
    Signature{"AVI", 8, "AVI LIST"},
    Signature{"Matroska", 0, "\x1A\x45\xDF\xA3"},
    Signature{"ZIP", 0, "PK\x03\x04"},
    Signature{"gzip", 0, "\x1F\x8B"},
    Signature{"Microsoft Office", 0, "\xD0\xCF\x11\xE0"},
};

}  // namespace

std::optional<Format> detect_format(std::string_view start) {
  if (start.starts_with("\xFF\xD8\xFF")) return Format::Jpeg;
  if (start.starts_with("\x89PNG")) return Format::Png;
  if (start.starts_with("RIFF") && has_at(start, 8, "WEBP")) return Format::WebP;
  for (const std::string_view tiff : {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv}) {
    if (start.starts_with(tiff)) return Format::Tiff;
  }
  if (is_bmp(start)) return Format::Bmp;
  if (is_heic(start)) return Format::Heic;
  if (detect_unsupported_format(start).empty() && is_pdf(start)) return Format::Pdf;
  return std::nullopt;
}

std::string_view detect_unsupported_format(std::string_view start) {
  if (is_heic(start)) return {};
  if (start.starts_with("<?xml") && start.substr(0, kSignatureLength).find("<svg") != std::string_view::npos) {
    return "SVG";
  }
  for (const Signature& signature : kUnsupported) {
    if (has_at(start, signature.offset, signature.bytes)) return signature.name;
  }
  return {};
}

std::string_view name_of(Format format) {
  constexpr std::array kNames{"JPEG"sv, "PNG"sv, "WebP"sv, "BMP"sv, "HEIC"sv, "TIFF"sv, "PDF"sv};
  return kNames.at(static_cast<std::size_t>(format));
}

}  // namespace shapelang::vision

#include <ZXing/BitMatrix.h>
#include <ZXing/CharacterSet.h>
#include <ZXing/MultiFormatWriter.h>
#include <ZXing/ReadBarcode.h>

#include <algorithm>

#include "vision/sheet/qr.hpp"

namespace shapelang::vision::sheet {
namespace {

constexpr int kLevelM = 4;  // On zxing's scale of 0 to 8. It mends 15% of a code, and keeps the modules large.

// zxing-cpp 2 renames the options, and its Latin-1 lacks 32 of the bytes that UTF-8 uses.
#if __has_include(<ZXing/ReaderOptions.h>)
using ZXing::ReaderOptions;
constexpr bool kRefusesControlBytes = true;
#else
using ReaderOptions = ZXing::DecodeHints;
constexpr bool kRefusesControlBytes = false;
#endif

class ZxingCodec final : public QrCodec {
 public:
  QrMatrix encode(const std::string& bytes) const override {
    // With no character set named, the writer takes each character for one Latin-1 byte.
    std::wstring characters;
    for (const char byte : bytes) characters += static_cast<wchar_t>(static_cast<unsigned char>(byte));
    ZXing::MultiFormatWriter writer(ZXing::BarcodeFormat::QRCode);
    if (kRefusesControlBytes &&
        std::ranges::any_of(characters, [](wchar_t each) { return each >= 0x80 && each < 0xA0; }))
      writer.setEncoding(ZXing::CharacterSet::BINARY);
    const ZXing::BitMatrix bits = writer.setEccLevel(kLevelM).setMargin(0).encode(characters, 0, 0);
    QrMatrix matrix{bits.width(), {}};
    for (int y = 0; y < matrix.size; ++y) {
      for (int x = 0; x < matrix.size; ++x) matrix.dark.push_back(bits.get(x, y));
    }
    return matrix;
  }

  std::vector<QrSighting> find(const std::uint8_t* pixels, int width, int height, int stride) const override {
    ReaderOptions hints;
    hints.setFormats(ZXing::BarcodeFormat::QRCode).setTryRotate(false).setTryDownscale(false);
    std::vector<QrSighting> sightings;
    for (const ZXing::Result& result :
         ZXing::ReadBarcodes({pixels, width, height, ZXing::ImageFormat::Lum, stride}, hints)) {
      if (!result.isValid() || result.isMirrored()) continue;
      QrSighting& sighting = sightings.emplace_back();
      sighting.bytes.assign(result.bytes().begin(), result.bytes().end());
      for (std::size_t corner = 0; corner < sighting.corners.size(); ++corner) {
        sighting.corners.at(corner) = {result.position()[corner].x, result.position()[corner].y};
      }
    }
    return sightings;
  }
};

}  // namespace

const QrCodec* shapelang_qr_codec() {
  static const ZxingCodec instance;
  return &instance;
}

}  // namespace shapelang::vision::sheet

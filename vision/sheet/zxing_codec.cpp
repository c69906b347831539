#include <ZXing/BitMatrix.h>
#include <ZXing/MultiFormatWriter.h>
#include <ZXing/ReadBarcode.h>

#include "vision/sheet/qr.hpp"

namespace shapelang::vision::sheet {
namespace {

constexpr int kLevelM = 4;  // On zxing's scale of 0 to 8. It mends 15% of a code, and keeps the modules large.

// Renamed in zxing-cpp 2.2.
#if __has_include(<ZXing/ReaderOptions.h>)
using ZXing::ReaderOptions;
#else
using ReaderOptions = ZXing::DecodeHints;
#endif

class ZxingCodec final : public QrCodec {
 public:
  QrMatrix encode(const std::string& bytes) const override {
    // With no character set named, the writer takes each character for one Latin-1 byte.
    std::wstring characters;
    for (const char byte : bytes) characters += static_cast<wchar_t>(static_cast<unsigned char>(byte));
    const ZXing::BitMatrix bits = ZXing::MultiFormatWriter(ZXing::BarcodeFormat::QRCode)
                                      .setEccLevel(kLevelM)
                                      .setMargin(0)
                                      .encode(characters, 0, 0);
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

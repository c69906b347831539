#include "vision/sheet/qr.hpp"

#include "vision/modules/module.hpp"

namespace shapelang::vision::sheet {

const QrCodec& qr_codec() {
  static const QrCodec* const codec =
      reinterpret_cast<decltype(&shapelang_qr_codec)>(module_symbol("qr", "shapelang_qr_codec"))();
  return *codec;
}

}  // namespace shapelang::vision::sheet

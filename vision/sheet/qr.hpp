#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

// QR codes as plain data. It is all that the zxing-cpp module knows of the project.
namespace shapelang::vision::sheet {

struct QrMatrix {
  int size = 0;            ///< Modules along a side.
  std::vector<bool> dark;  ///< Row by row.
};

struct QrSighting {
  std::string bytes;
  /// The x and y of its top left, top right, bottom right and bottom left, whichever way it is turned.
  std::array<std::array<int, 2>, 4> corners{};
};

/// Any number of threads may use it at once.
class QrCodec {
 public:
  virtual ~QrCodec() = default;
  virtual QrMatrix encode(const std::string& bytes) const = 0;
  /// Takes 8-bit grey. Leaves out mirrored codes, which is how those on the back of a thin sheet look.
  virtual std::vector<QrSighting> find(const std::uint8_t* pixels, int width, int height, int stride) const = 0;
};

/// What the module exports.
extern "C" const QrCodec* shapelang_qr_codec();

/// Loads the module. Throws ModuleError.
const QrCodec& qr_codec();

}  // namespace shapelang::vision::sheet

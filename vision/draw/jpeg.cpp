#include <cstdio>  // Before jpeglib.h, which uses FILE.

#include <jpeglib.h>

#include <csetjmp>
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "vision/decode/codec.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::vision {

std::string encode_jpeg(const cv::Mat& picture, int quality) {
  if (picture.empty() || (picture.type() != CV_8UC3 && picture.type() != CV_8UC1)) {
    throw std::invalid_argument("a picture must be 8-bit BGR or grey");
  }
  cv::Mat rows = picture;  // The library wants pointers that it could write through.
  std::jmp_buf landing{};
  jpeg_error_mgr errors{};
  jpeg_compress_struct jpeg{};
  jpeg.err = jpeg_std_error(&errors);
  jpeg.client_data = &landing;
  errors.error_exit = [](j_common_ptr self) { std::longjmp(*static_cast<std::jmp_buf*>(self->client_data), 1); };
  unsigned char* bytes = nullptr;
  unsigned long size = 0;
  const bool written = survives(landing, [&] {
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &bytes, &size);
    jpeg.image_width = rows.cols;
    jpeg.image_height = rows.rows;
    jpeg.input_components = rows.channels();
    jpeg.in_color_space = rows.channels() == 1 ? JCS_GRAYSCALE : JCS_EXT_BGR;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, quality, TRUE);
    jpeg_start_compress(&jpeg, TRUE);
    for (int y = 0; y < rows.rows; ++y) {
      JSAMPROW row = rows.ptr(y);
      jpeg_write_scanlines(&jpeg, &row, 1);
    }
    jpeg_finish_compress(&jpeg);
  });
  jpeg_destroy_compress(&jpeg);
  // After a failure the pointer may be to a buffer that the library has outgrown and freed.
  if (!written) throw std::runtime_error("libjpeg: error " + std::to_string(errors.msg_code));
  const std::unique_ptr<unsigned char, void (*)(void*)> owner(bytes, std::free);
  return {reinterpret_cast<const char*>(bytes), size};
}

}  // namespace shapelang::vision

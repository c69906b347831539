#include <webp/decode.h>
#include <webp/demux.h>

#include <memory>

#include "vision/decode/bytes.hpp"
#include "vision/decode/codec.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;

std::string chunk(const WebPDemuxer* file, const char* name) {
  WebPChunkIterator found{};
  if (WebPDemuxGetChunk(file, name, 1, &found) == 0) return {};
  std::string bytes(as_chars(found.chunk.bytes, found.chunk.size));
  WebPDemuxReleaseChunkIterator(&found);
  return bytes;
}

// A still picture is a file of one frame.
WebPData first_frame(const WebPDemuxer* file) {
  WebPIterator frame{};
  if (WebPDemuxGetFrame(file, 1, &frame) == 0) throw DecodeError(Kind::Damaged, "the file holds no picture");
  const WebPData data = frame.fragment;
  WebPDemuxReleaseIterator(&frame);
  return data;
}

}  // namespace

void decode_webp(std::string_view bytes, const DecodeOptions& options, PageSink& sink) {
  int width = 0;
  int height = 0;
  if (WebPGetInfo(as_unsigned(bytes), bytes.size(), &width, &height) != 0) check_size(width, height, options);
  bytes = slice(bytes, 0, std::size_t{8} + little_endian(bytes, 4, 4));

  const WebPData whole{as_unsigned(bytes), bytes.size()};
  const std::unique_ptr<WebPDemuxer, void (*)(WebPDemuxer*)> file(WebPDemux(&whole), WebPDemuxDelete);
  if (!file) throw DecodeError(Kind::Damaged, "the chunks do not add up");
  const WebPData frame = first_frame(file.get());
  if (WebPGetInfo(frame.bytes, frame.size, &width, &height) == 0) throw DecodeError(Kind::Damaged, "a bad header");
  check_size(width, height, options);

  const std::size_t stride = std::size_t{4} * width;
  const Scratch rows(stride * height);
  if (WebPDecodeRGBAInto(frame.bytes, frame.size, rows.data(), stride * height, static_cast<int>(stride)) == nullptr) {
    throw DecodeError(Kind::Damaged, "the pixels do not decode");
  }
  PageInfo info = page_info(width, height, PixelLayout::Rgba);
  info.exif = chunk(file.get(), "EXIF");
  info.icc_profile = chunk(file.get(), "ICCP");
  sink.begin(info);
  copy_rows(rows.data(), stride, stride, height, sink);
}

}  // namespace shapelang::vision

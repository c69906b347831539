#include <array>
#include <cmath>
#include <utility>

#include "cli/live/devices/video/ffmpeg.hpp"

namespace shapelang::cli::live {
namespace {

constexpr std::int64_t kBitsPerSecond = 4'000'000;  // For an encoder that has no setting of quality.

/// What browsers play, at the fastest settings, since the reader needs the processor. Some builds of FFmpeg have no
/// H.264, and MPEG-4 still opens in a video player.
const AVCodec* codec_for(const std::string& path) {
  if (path.ends_with(".webm")) return avcodec_find_encoder_by_name("libvpx");
  for (const char* name : {"libx264", "libopenh264", "mpeg4"}) {
    if (const AVCodec* codec = avcodec_find_encoder_by_name(name)) return codec;
  }
  return nullptr;
}

/// Each muxer and encoder takes those that it knows.
class Settings {
 public:
  Settings() {
    av_dict_parse_string(&entries_, "movflags=+faststart,preset=ultrafast,crf=23,deadline=realtime,cpu-used=16", "=",
                         ",", 0);
  }
  ~Settings() { av_dict_free(&entries_); }
  Settings(const Settings&) = delete;
  Settings& operator=(const Settings&) = delete;
  Settings(Settings&&) = delete;
  Settings& operator=(Settings&&) = delete;

  AVDictionary** get() { return &entries_; }

 private:
  AVDictionary* entries_ = nullptr;
};

class FileEncoder final : public Encoder {
 public:
  FileEncoder() = default;
  ~FileEncoder() override {
    finish();
    if (format_ != nullptr) avio_closep(&format_->pb);
    avformat_free_context(format_);
  }
  FileEncoder(const FileEncoder&) = delete;
  FileEncoder& operator=(const FileEncoder&) = delete;
  FileEncoder(FileEncoder&&) = delete;
  FileEncoder& operator=(FileEncoder&&) = delete;

  bool open(const std::string& path, int width, int height, double frame_rate) {
    const AVCodec* codec = codec_for(path);
    if (codec == nullptr || avformat_alloc_output_context2(&format_, nullptr, nullptr, path.c_str()) < 0) return false;
    encoder_.reset(avcodec_alloc_context3(codec));
    frame_->width = encoder_->width = width;
    frame_->height = encoder_->height = height;
    frame_->format = encoder_->pix_fmt = AV_PIX_FMT_YUV420P;
    encoder_->colorspace = AVCOL_SPC_SMPTE170M;  // The scaler's.
    encoder_->framerate = av_d2q(frame_rate, 60'000);
    encoder_->time_base = av_inv_q(encoder_->framerate);
    encoder_->gop_size = static_cast<int>(std::lround(4 * frame_rate));
    encoder_->bit_rate = kBitsPerSecond;
    encoder_->thread_count = 1;
    if ((format_->oformat->flags & AVFMT_GLOBALHEADER) != 0) encoder_->flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
    scaler_.reset(sws_getContext(width, height, AV_PIX_FMT_BGR24, width, height, encoder_->pix_fmt, SWS_FAST_BILINEAR,
                                 nullptr, nullptr, nullptr));
    stream_ = avformat_new_stream(format_, nullptr);
    if (!scaler_ || stream_ == nullptr) return false;
    stream_->time_base = encoder_->time_base;
    stream_->avg_frame_rate = encoder_->framerate;
    is_open_ = avcodec_open2(encoder_.get(), codec, Settings().get()) >= 0 &&
               avcodec_parameters_from_context(stream_->codecpar, encoder_.get()) >= 0 &&
               av_frame_get_buffer(frame_.get(), 0) >= 0 &&
               avio_open(&format_->pb, path.c_str(), AVIO_FLAG_WRITE) >= 0 &&
               avformat_write_header(format_, Settings().get()) >= 0;
    return is_open_;
  }

  void write(const Pixels& pixels) override {
    note(av_frame_make_writable(frame_.get()));
    if (error_ != 0) return;
    const std::array<const std::uint8_t*, 4> planes{pixels.data};
    const std::array<int, 4> strides{static_cast<int>(pixels.stride)};
    sws_scale(scaler_.get(), planes.data(), strides.data(), 0, pixels.height, frame_->data, frame_->linesize);
    frame_->pts = count_++;
    encode(frame_.get());
  }

  int finish() override {
    if (std::exchange(is_open_, false)) {
      encode(nullptr);
      note(av_write_trailer(format_));
      note(avio_closep(&format_->pb));
    }
    return error_;
  }

 private:
  /// FFmpeg's errors are the system's, negated, and some far larger of its own.
  void note(int result) {
    constexpr int kLastSystemError = 4095;
    if (result < 0 && error_ == 0) error_ = -result <= kLastSystemError ? -result : EIO;
  }

  void encode(const AVFrame* frame) {
    note(avcodec_send_frame(encoder_.get(), frame));
    while (avcodec_receive_packet(encoder_.get(), packet_.get()) >= 0) {
      packet_->duration = 1;
      av_packet_rescale_ts(packet_.get(), encoder_->time_base, stream_->time_base);
      note(av_interleaved_write_frame(format_, packet_.get()));
    }
  }

  AVFormatContext* format_ = nullptr;
  AVStream* stream_ = nullptr;
  Owned<AVCodecContext> encoder_;
  Owned<SwsContext> scaler_;
  Owned<AVFrame> frame_{av_frame_alloc()};
  Owned<AVPacket> packet_{av_packet_alloc()};
  std::int64_t count_ = 0;
  bool is_open_ = false;
  int error_ = 0;
};

}  // namespace

std::unique_ptr<Encoder> open_encoder(const std::string& path, int width, int height, double frame_rate) {
  auto encoder = std::make_unique<FileEncoder>();
  return encoder->open(path, width, height, frame_rate) ? std::move(encoder) : nullptr;
}

}  // namespace shapelang::cli::live

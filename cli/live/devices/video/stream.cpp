// Video files and network streams.
#include <array>
#include <chrono>
#include <cstring>
#include <utility>

#include "cli/live/devices/video/ffmpeg.hpp"

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr auto kLongestSilence = 5s;
constexpr auto kProbe = 1s;  // Of a stream, to learn what it holds.
/// A stream that is joined midway gives no picture before its next keyframe, however healthy it is.
constexpr auto kLongestKeyframeInterval = 60s;

/// Where a phone notes how it was held. Null if the file has no such note.
const std::uint8_t* display_matrix(const AVStream& stream) {
#if LIBAVCODEC_VERSION_INT >= AV_VERSION_INT(60, 31, 100)
  const AVPacketSideData* found = av_packet_side_data_get(
      stream.codecpar->coded_side_data, stream.codecpar->nb_coded_side_data, AV_PKT_DATA_DISPLAYMATRIX);
  return found != nullptr ? found->data : nullptr;
#else
  return av_stream_get_side_data(&stream, AV_PKT_DATA_DISPLAYMATRIX, nullptr);
#endif
}

/// The matrix takes (x, y) to (x * m[0] + y * m[3], x * m[1] + y * m[4]).
Capture::Turn turn_of(const AVStream& stream) {
  const std::uint8_t* bytes = display_matrix(stream);
  if (bytes == nullptr) return {};
  std::array<std::int32_t, 9> matrix{};
  std::memcpy(matrix.data(), bytes, sizeof matrix);
  if (std::abs(std::int64_t{matrix[1]}) > std::abs(std::int64_t{matrix[0]}))
    return {true, matrix[3] < 0, matrix[1] < 0};
  return {false, matrix[0] < 0, matrix[4] < 0};
}

class Stream final : public Capture {
 public:
  explicit Stream(Cancellation cancellation) : cancellation_(std::move(cancellation)) {}
  ~Stream() override { avformat_close_input(&format_); }
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  Stream(Stream&&) = delete;
  Stream& operator=(Stream&&) = delete;

  bool open(const std::string& name) {
    is_remote_ = name.find("://") != std::string::npos;
    format_->interrupt_callback = {[](void* self) { return static_cast<Stream*>(self)->must_give_up() ? 1 : 0; }, this};
    if (is_remote_) format_->max_analyze_duration = std::chrono::microseconds(kProbe).count();
    deadline_ = Clock::now() + kLongestSilence;
    if (avformat_open_input(&format_, name.c_str(), nullptr, nullptr) < 0) return false;
    deadline_ = Clock::now() + kLongestSilence + kProbe;
    // It fails where it meets no keyframe, and then the decoder learns the rest.
    avformat_find_stream_info(format_, nullptr);
    const AVCodec* codec = nullptr;
    const int index = av_find_best_stream(format_, AVMEDIA_TYPE_VIDEO, -1, -1, &codec, 0);
    if (index < 0) return false;
    stream_ = format_->streams[index];
    decoder_.reset(avcodec_alloc_context3(codec));
    if (!decoder_ || avcodec_parameters_to_context(decoder_.get(), stream_->codecpar) < 0) return false;
    decoder_->thread_count = is_remote_ ? 1 : 0;  // Each thread holds back a frame.
    decoder_->pkt_timebase = stream_->time_base;
    awaits_keyframe_ = is_remote_;
    return avcodec_open2(decoder_.get(), codec, nullptr) >= 0;
  }

  Facts facts() const override {
    const AVRational rate = stream_->avg_frame_rate.num > 0 ? stream_->avg_frame_rate : stream_->r_frame_rate;
    Facts facts{stream_->codecpar->width, stream_->codecpar->height, rate.den > 0 ? av_q2d(rate) : 0,
                static_cast<double>(stream_->nb_frames)};
    if (facts.frame_count == 0 && format_->duration > 0)
      facts.frame_count = facts.frame_rate * static_cast<double>(format_->duration) / AV_TIME_BASE;
    return facts;
  }

  std::optional<Grab> next() override {
    const Clock::time_point latest = Clock::now() + kLongestKeyframeInterval;
    while (avcodec_receive_frame(decoder_.get(), frame_.get()) < 0) {
      if (has_ended_ || (is_remote_ && Clock::now() > latest)) return std::nullopt;
      feed_decoder();
    }
    const std::optional<Pixels> pixels = converter_.convert(*frame_);
    if (!pixels) return std::nullopt;
    return Grab{*pixels, seconds_at(frame_->best_effort_timestamp), turn_of(*stream_)};
  }

 private:
  bool must_give_up() const { return cancellation_.is_requested() || (is_remote_ && Clock::now() > deadline_); }

  void feed_decoder() {
    deadline_ = Clock::now() + kLongestSilence;
    if (av_read_frame(format_, packet_.get()) < 0) {
      has_ended_ = true;
      avcodec_send_packet(decoder_.get(), nullptr);  // For the frames that it still holds.
      return;
    }
    if (packet_->stream_index == stream_->index) {
      // Some decoders would paint the changes on grey, and a part of a page would read as a whole program.
      if ((packet_->flags & AV_PKT_FLAG_KEY) != 0) awaits_keyframe_ = false;
      if (!awaits_keyframe_) avcodec_send_packet(decoder_.get(), packet_.get());
    }
    av_packet_unref(packet_.get());
  }

  double seconds_at(std::int64_t stamp) const {
    if (stamp == AV_NOPTS_VALUE) return 0;
    const std::int64_t start = stream_->start_time == AV_NOPTS_VALUE ? 0 : stream_->start_time;
    return (static_cast<double>(stamp) - static_cast<double>(start)) * av_q2d(stream_->time_base);
  }

  Cancellation cancellation_;
  Clock::time_point deadline_;
  bool is_remote_ = false;
  bool awaits_keyframe_ = false;
  bool has_ended_ = false;
  AVFormatContext* format_ = avformat_alloc_context();
  const AVStream* stream_ = nullptr;
  Owned<AVCodecContext> decoder_;
  Owned<AVPacket> packet_{av_packet_alloc()};
  Owned<AVFrame> frame_{av_frame_alloc()};
  BgrConverter converter_;
};

}  // namespace

std::unique_ptr<Capture> open_stream(const std::string& name, const Cancellation& cancellation) {
  auto stream = std::make_unique<Stream>(cancellation);
  return stream->open(name) ? std::move(stream) : nullptr;
}

}  // namespace shapelang::cli::live

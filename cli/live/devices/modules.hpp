#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

// What the video and window modules offer. Pictures cross as plain memory, and failures as results.
namespace shapelang::cli::live {

/// Rows of 8-bit BGR that belong to whoever gave them.
struct Pixels {
  std::uint8_t* data = nullptr;
  int width = 0;
  int height = 0;
  std::size_t stride = 0;
};

/// Lets one thread end another's wait for a source. Copies share their state.
class Cancellation {
 public:
  void request() const { *requested_ = true; }
  bool is_requested() const { return *requested_; }

 private:
  std::shared_ptr<std::atomic<bool>> requested_ = std::make_shared<std::atomic<bool>>();
};

class Capture {
 public:
  /// What the source says of itself. Each is zero where it says nothing.
  struct Facts {
    int width = 0;
    int height = 0;
    double frame_rate = 0;
    double frame_count = 0;
  };
  /// What a player does to the pixels, in this order.
  struct Turn {
    bool transposed = false;
    bool flipped_across = false;
    bool flipped_down = false;
  };
  struct Grab {
    Pixels pixels;  ///< Valid until the next call.
    double seconds = 0;
    Turn turn;
  };

  virtual ~Capture() = default;
  virtual Facts facts() const = 0;
  /// Waits for the next sound frame. None at the end, when the source is gone or has stalled, or once cancelled.
  virtual std::optional<Grab> next() = 0;
};

class Encoder {
 public:
  virtual ~Encoder() = default;
  virtual void write(const Pixels& pixels) = 0;
  /// Completes the file, as the destructor does. Gives the `errno` of the first failure, or 0.
  virtual int finish() = 0;
};

/// Each gives null where it fails.
class VideoLibrary {
 public:
  virtual ~VideoLibrary() = default;
  virtual std::unique_ptr<Capture> open_camera(const std::string& device, const Cancellation& cancellation) const = 0;
  /// FFmpeg reads the name, so it must be a URL or an absolute path that can be taken for nothing else.
  virtual std::unique_ptr<Capture> open_video(const std::string& name, const Cancellation& cancellation) const = 0;
  /// The path must be absolute. Its extension chooses the format.
  virtual std::unique_ptr<Encoder> create_video(const std::string& path, int width, int height,
                                                double frame_rate) const = 0;
};

enum class Key : std::uint8_t {
  None,
  Pause,
  Back,
  Forward,
  Slower,
  Faster,
  Skip,
  Again,
  Accept,
  Freeze,
  Snapshot,
  Zoom,
  Digit,
  Click,
  Quit
};

struct Input {
  Key key = Key::None;
  char digit = '0';
  double x = 0;  ///< Of a click, as shares of the picture.
  double y = 0;
};

/// For the main thread only.
class Window {
 public:
  virtual ~Window() = default;
  /// Of the picture, in pixels of the screen.
  virtual int width() const = 0;
  virtual void show(const Pixels& pixels) = 0;
  /// Lets the window work for at most this long. A window that was closed gives `Quit`.
  virtual Input wait(int milliseconds) = 0;
};

extern "C" const VideoLibrary* shapelang_video_library();
/// The caller owns the window. Null if there is no display.
extern "C" Window* shapelang_open_window(int width, int height, bool fullscreen);

}  // namespace shapelang::cli::live

#include <algorithm>
#include <array>
#include <cstdlib>
#include <opencv2/highgui.hpp>
#include <utility>

#include "cli/live/devices/modules.hpp"

// After ours, since Xlib makes macros of common words.
#include <X11/Xlib.h>
#include <X11/keysym.h>
#undef None

namespace shapelang::cli::live {
namespace {

constexpr const char* kTitle = "Shapelang";

// OpenCV gives a key as ASCII where it can, and otherwise as X's code. A presenter's clicker sends Page Up and Down.
constexpr auto kKeys = std::to_array<std::pair<int, Key>>({
    {' ', Key::Pause},
    {'p', Key::Pause},
    {XK_Left, Key::Back},
    {XK_Page_Up, Key::Back},
    {',', Key::Back},
    {XK_Right, Key::Forward},
    {XK_Page_Down, Key::Forward},
    {'.', Key::Forward},
    {'-', Key::Slower},
    {XK_Down, Key::Slower},
    {XK_KP_Subtract, Key::Slower},
    {'+', Key::Faster},
    {'=', Key::Faster},
    {XK_Up, Key::Faster},
    {XK_KP_Add, Key::Faster},
    {'\r', Key::Skip},
    {'\n', Key::Skip},
    {XK_End, Key::Skip},
    {'r', Key::Again},
    {XK_Home, Key::Again},
    {'a', Key::Accept},
    {'f', Key::Freeze},
    {'s', Key::Snapshot},
    {'q', Key::Quit},
    {'\x1B', Key::Quit},
});

Key key_of(int code) {
  code &= 0xFFFF;  // GTK puts Caps Lock and its kin above.
  if (code >= 'A' && code <= 'Z') code += 'a' - 'A';
  const auto* found = std::ranges::find(kKeys, code, &std::pair<int, Key>::first);
  return found == kKeys.end() ? Key::None : found->second;
}

/// Qt aborts the process where it finds no display, so this must be asked first.
bool has_display() {
  const char* platform = std::getenv("QT_QPA_PLATFORM");
  if (platform != nullptr && *platform != '\0' && std::string_view(platform) != "xcb") return true;
  Display* display = XOpenDisplay(nullptr);
  if (display != nullptr) XCloseDisplay(display);
  return display != nullptr;
}

class OpenCvWindow final : public Window {
 public:
  OpenCvWindow(int width, int height, bool fullscreen) {
    cv::namedWindow(kTitle, static_cast<int>(cv::WINDOW_NORMAL) | cv::WINDOW_KEEPRATIO | cv::WINDOW_GUI_NORMAL);
    cv::imshow(kTitle, cv::Mat(height, width, CV_8UC3, cv::Scalar::all(255)));
    cv::resizeWindow(kTitle, width, height);
    if (fullscreen) cv::setWindowProperty(kTitle, cv::WND_PROP_FULLSCREEN, cv::WINDOW_FULLSCREEN);
  }
  ~OpenCvWindow() override {
    if (is_open()) cv::destroyAllWindows();
    cv::waitKey(1);
  }
  OpenCvWindow(const OpenCvWindow&) = delete;
  OpenCvWindow& operator=(const OpenCvWindow&) = delete;
  OpenCvWindow(OpenCvWindow&&) = delete;
  OpenCvWindow& operator=(OpenCvWindow&&) = delete;

  int width() const override { return is_open() ? cv::getWindowImageRect(kTitle).width : 0; }

  void show(const Pixels& pixels) override {
    // Showing a picture in a window that was closed would open it again.
    if (is_open()) cv::imshow(kTitle, cv::Mat(pixels.height, pixels.width, CV_8UC3, pixels.data, pixels.stride));
  }

  Key wait(int milliseconds) override {
    const int code = cv::waitKeyEx(std::max(milliseconds, 1));
    return is_open() ? key_of(code) : Key::Quit;
  }

 private:
  /// Of a closed window, one toolkit answers -1 and another throws.
  static bool is_open() {
    try {
      return cv::getWindowProperty(kTitle, cv::WND_PROP_AUTOSIZE) >= 0 &&
             cv::getWindowProperty(kTitle, cv::WND_PROP_VISIBLE) != 0;
    } catch (const cv::Exception&) {
      return false;
    }
  }
};

}  // namespace

Window* shapelang_open_window(int width, int height, bool fullscreen) {
  if (!has_display()) return nullptr;
  cv::setNumThreads(0);
  return std::make_unique<OpenCvWindow>(width, height, fullscreen).release();
}

}  // namespace shapelang::cli::live

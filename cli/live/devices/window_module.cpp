#include <SDL.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "cli/live/devices/modules.hpp"

namespace shapelang::cli::live {
namespace {

// A presenter's clicker sends Page Up and Down.
constexpr auto kKeys = std::to_array<std::pair<SDL_Keycode, Key>>({
    {SDLK_LEFT, Key::Back},
    {SDLK_PAGEUP, Key::Back},
    {SDLK_RIGHT, Key::Forward},
    {SDLK_PAGEDOWN, Key::Forward},
    {SDLK_DOWN, Key::Slower},
    {SDLK_UP, Key::Faster},
    {SDLK_RETURN, Key::Skip},
    {SDLK_KP_ENTER, Key::Skip},
    {SDLK_END, Key::Skip},
    {SDLK_HOME, Key::Again},
    {SDLK_ESCAPE, Key::Quit},
});

// By what is typed, whichever keys the layout needs for it.
constexpr auto kCharacters = std::to_array<std::pair<int, Key>>({
    {' ', Key::Pause},
    {'p', Key::Pause},
    {',', Key::Back},
    {'.', Key::Forward},
    {'-', Key::Slower},
    {'+', Key::Faster},
    {'=', Key::Faster},
    {'r', Key::Again},
    {'a', Key::Accept},
    {'f', Key::Freeze},
    {'s', Key::Snapshot},
    {'z', Key::Zoom},
    {'q', Key::Quit},
});

template <typename Table>
Key key_in(const Table& table, int code) {
  const auto* found = std::ranges::find(table, code, &Table::value_type::first);
  return found == table.end() ? Key::None : found->second;
}

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

class SdlWindow final : public Window {
 public:
  bool open(int width, int height, bool fullscreen) {
    const Uint32 flags =
        SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | (fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    window_.reset(
        SDL_CreateWindow("Shapelang", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, width, height, flags));
    if (!window_) return false;
    // X11 takes a finished picture as it is. Through OpenGL, a machine with no driver would spend a core on it.
    const bool is_x11 = std::string_view(SDL_GetCurrentVideoDriver()) == "x11";
    if (is_x11) SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    renderer_.reset(SDL_CreateRenderer(window_.get(), -1, is_x11 ? SDL_RENDERER_SOFTWARE : 0));
    return renderer_ != nullptr;
  }

  int width() const override {
    int across = 0;
    int down = 0;
    SDL_GetRendererOutputSize(renderer_.get(), &across, &down);
    return size_.y == 0 ? across : std::min(across, down * size_.x / size_.y);
  }

  void show(const Pixels& pixels) override {
    if (pixels.width != size_.x || pixels.height != size_.y) {
      size_ = {pixels.width, pixels.height};
      texture_.reset(
          SDL_CreateTexture(renderer_.get(), SDL_PIXELFORMAT_BGR24, SDL_TEXTUREACCESS_STREAMING, size_.x, size_.y));
      SDL_RenderSetLogicalSize(renderer_.get(), size_.x, size_.y);  // Clicks then come in the picture's pixels.
    }
    SDL_UpdateTexture(texture_.get(), nullptr, pixels.data, static_cast<int>(pixels.stride));
    SDL_RenderClear(renderer_.get());
    SDL_RenderCopy(renderer_.get(), texture_.get(), nullptr, nullptr);
    SDL_RenderPresent(renderer_.get());
  }

  Input wait(int milliseconds) override {
    const Uint64 due = SDL_GetTicks64() + std::max(milliseconds, 1);
    for (Uint64 now = SDL_GetTicks64(); now < due; now = SDL_GetTicks64()) {
      SDL_Event event;
      if (SDL_WaitEventTimeout(&event, static_cast<int>(due - now)) == 0) break;
      // Moves of the mouse must not keep a key waiting behind them.
      do {
        if (const Input input = input_of(event); input.key != Key::None) return input;
      } while (SDL_PollEvent(&event) != 0);
    }
    return {};
  }

 private:
  Input input_of(const SDL_Event& event) const {
    if (event.type == SDL_QUIT) return {Key::Quit};
    if (event.type == SDL_KEYDOWN) return {key_in(kKeys, event.key.keysym.sym)};
    if (event.type == SDL_TEXTINPUT) {
      const char typed = event.text.text[0];
      if (typed >= '0' && typed <= '9') return {.key = Key::Digit, .digit = typed};
      return {key_in(kCharacters, SDL_tolower(typed))};
    }
    if (event.type != SDL_MOUSEBUTTONDOWN || event.button.button != SDL_BUTTON_LEFT || size_.y == 0) return {};
    return {.key = Key::Click, .x = 1.0 * event.button.x / size_.x, .y = 1.0 * event.button.y / size_.y};
  }

  Owned<SDL_Window> window_{nullptr, SDL_DestroyWindow};
  Owned<SDL_Renderer> renderer_{nullptr, SDL_DestroyRenderer};
  Owned<SDL_Texture> texture_{nullptr, SDL_DestroyTexture};
  SDL_Point size_{};
};

/// Left to choose, SDL would take over a text console, or open a window that nobody can see.
bool find_display() {
  const auto works = [](const char* variable, const char* driver) {
    return std::getenv(variable) != nullptr && SDL_VideoInit(driver) == 0;
  };
  return works("DISPLAY", "x11") || works("WAYLAND_DISPLAY", "wayland");
}

}  // namespace

Window* shapelang_open_window(int width, int height, bool fullscreen) {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "linear");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  auto window = std::make_unique<SdlWindow>();
  return find_display() && window->open(width, height, fullscreen) ? window.release() : nullptr;
}

}  // namespace shapelang::cli::live

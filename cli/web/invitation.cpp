#include "cli/web/invitation.hpp"

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>

#include <array>
#include <filesystem>
#include <memory>

#include "vision/sheet/qr.hpp"

namespace shapelang::cli::web {

std::vector<std::string> network_addresses() {
  ifaddrs* first = nullptr;
  if (getifaddrs(&first) != 0) return {};
  const std::unique_ptr<ifaddrs, void (*)(ifaddrs*)> owned(first, freeifaddrs);
  std::vector<std::string> real;
  std::vector<std::string> others;
  for (const ifaddrs* card = first; card != nullptr; card = card->ifa_next) {
    if (card->ifa_addr == nullptr || card->ifa_addr->sa_family != AF_INET) continue;
    if ((card->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING) continue;
    std::array<char, INET_ADDRSTRLEN> text{};
    inet_ntop(AF_INET, &reinterpret_cast<const sockaddr_in*>(card->ifa_addr)->sin_addr, text.data(), text.size());
    std::error_code error;
    const bool is_real =
        std::filesystem::exists(std::filesystem::path("/sys/class/net") / card->ifa_name / "device", error);
    (is_real ? real : others).emplace_back(text.data());
  }
  real.insert(real.end(), others.begin(), others.end());
  return real;
}

std::string qr_text(const std::string& content, bool colored) {
  constexpr int kQuietZone = 4;
  constexpr std::array kBlocks{" ", "▀", "▄", "█"};
  const vision::sheet::QrMatrix code = vision::sheet::qr_codec().encode(content);
  const auto dark = [&](int x, int y) {
    return x >= 0 && y >= 0 && x < code.size && y < code.size && code.dark[y * code.size + x] ? 1 : 0;
  };
  std::string text;
  for (int y = -kQuietZone; y < code.size + kQuietZone; y += 2) {
    if (colored) text += "\x1b[38;5;16;48;5;231m";
    for (int x = -kQuietZone; x < code.size + kQuietZone; ++x) text += kBlocks.at(dark(x, y) + 2 * dark(x, y + 1));
    text += colored ? "\x1b[0m\n" : "\n";
  }
  return text;
}

}  // namespace shapelang::cli::web

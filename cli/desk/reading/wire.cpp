#include "cli/desk/reading/wire.hpp"

#include <poll.h>
#include <sys/socket.h>

#include <cerrno>
#include <cstdint>
#include <nlohmann/json.hpp>

// NOLINTBEGIN(misc-use-internal-linkage): the library looks for these beside each type
namespace cv {
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Size, width, height)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Rect2f, x, y, width, height)
}  // namespace cv

namespace shapelang::vision::sheet {
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Stamp, worksheet, layout, paper, page, numbered, pupil, name_check)
}  // namespace shapelang::vision::sheet

namespace shapelang::cli::grading {
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Doubts, bits)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(BoxReading, exercise, program, doubts, whole_numbers)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Rejection, reason, message, details)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PageRecord, status, rejection, stamp, boxes, tone)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SeenFigure, token, offset, place, in_doubt, other)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Snapshot, subject, jpeg, pixels, place, figures, ignored)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PageResult, record, snapshots)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PageKey, digest, number, part)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ScanFile, name, place, digest, pages)
}  // namespace shapelang::cli::grading

namespace shapelang::cli::desk {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Job, folder, results, spec, files, threads, page_seconds, separate_digits)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ReadPage, key, parts)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Progress, done, known)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Ending, failure)
// NOLINTEND(misc-use-internal-linkage)

namespace {

constexpr std::uint32_t kMostPacketBytes = 256 << 20;
constexpr std::chrono::milliseconds kPollTime(100);

template <std::size_t Index = 0>
std::optional<Packet> packet_of(std::size_t index, const nlohmann::json& body) {
  if constexpr (Index == std::variant_size_v<Packet>) {
    return std::nullopt;
  } else {
    return index == Index ? Packet(body.get<std::variant_alternative_t<Index, Packet>>())
                          : packet_of<Index + 1>(index, body);
  }
}

}  // namespace

// A length, and then MessagePack, whose strings may hold any bytes.
void Wire::send(const Packet& packet) const {
  const auto body = std::visit([](const auto& content) { return nlohmann::json(content); }, packet);
  std::string packed;
  nlohmann::json::to_msgpack(nlohmann::json::array({packet.index(), body}), packed);
  const auto length = static_cast<std::uint32_t>(packed.size());
  packed.insert(0, reinterpret_cast<const char*>(&length), sizeof length);
  for (std::string_view rest = packed; !rest.empty();) {
    const ssize_t sent = ::send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return;
    if (sent > 0) rest.remove_prefix(sent);
  }
}

std::optional<Packet> Wire::receive() const {
  std::uint32_t length = 0;
  if (!read_exactly(&length, sizeof length) || length > kMostPacketBytes) return std::nullopt;
  std::string packed(length, '\0');
  if (!read_exactly(packed.data(), length)) return std::nullopt;
  try {
    const auto json = nlohmann::json::from_msgpack(packed);
    return packet_of(json.at(0), json.at(1));
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
}

bool Wire::read_exactly(void* bytes, std::size_t count) const {
  std::chrono::milliseconds silence{};
  for (std::size_t have = 0; have < count;) {
    if (keep_waiting_ && !keep_waiting_(silence)) return false;
    pollfd wait{.fd = socket_, .events = POLLIN};
    if (poll(&wait, 1, kPollTime.count()) <= 0) {
      silence += kPollTime;
      continue;
    }
    const ssize_t got = recv(socket_, static_cast<char*>(bytes) + have, count - have, 0);
    if (got <= 0) return false;
    have += got;
  }
  return true;
}

}  // namespace shapelang::cli::desk

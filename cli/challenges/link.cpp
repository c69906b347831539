#include "cli/challenges/link.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <nlohmann/json.hpp>

#include "cli/challenges/catalogue.hpp"
#include "cli/challenges/levels.hpp"
#include "cli/core/io/data_url.hpp"
#include "cli/core/notice.hpp"
#include "cli/core/printable.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/unicode.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::cli::challenges {
namespace {

using grading::Exercise;
using grading::TestCase;
using Data = nlohmann::json;

constexpr std::string_view kBase64Url = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::size_t kChecksumDigits = 8;
constexpr std::size_t kWidestAddressShown = 80;

[[noreturn]] void refuse_damaged() { throw UserError(messages::kLinkDamaged); }

std::string to_base64url(std::string_view bytes) {
  std::string text = base64(bytes);
  std::erase(text, '=');
  std::ranges::replace(text, '+', '-');
  std::ranges::replace(text, '/', '_');
  return text;
}

std::string from_base64url(std::string_view text) {
  std::string bytes;
  std::uint32_t bits = 0;
  unsigned count = 0;
  for (const char digit : text) {
    const std::size_t value = kBase64Url.find(digit);
    if (value == std::string_view::npos) refuse_damaged();
    bits = bits << 6U | static_cast<std::uint32_t>(value);
    for (count += 6; count >= 8; count -= 8) bytes += static_cast<char>(bits >> (count - 8) & 255U);
  }
  return bytes;
}

/// FNV-1a, which any one changed character changes.
std::string checksum_of(std::string_view text) {
  std::uint32_t hash = 0x811C9DC5;
  for (const char each : text) hash = (hash ^ static_cast<unsigned char>(each)) * 0x01000193U;
  return fmt::format("{:08x}", hash);
}

Data data_of(const Exercise& exercise) {
  Data cases = Data::array();
  for (const auto& [presets, expected] : exercise.cases) {
    cases.push_back(Data::array({presets, expected.output ? Data(*expected.output) : Data()}));
    if (expected.result) cases.back().push_back(*expected.result);
  }
  return Data::array({exercise.prompt, exercise.required, exercise.forbidden, exercise.max_figures.value_or(0), cases});
}

const Data::array_t& list_in(const Data& data, std::size_t least = 0, std::size_t most = kLongestLinkData) {
  if (!data.is_array() || data.size() < least || data.size() > most) refuse_damaged();
  return data.get_ref<const Data::array_t&>();
}

std::string text_in(const Data& data) {
  if (!data.is_string()) refuse_damaged();
  return data.get<std::string>();
}

std::int64_t integer_in(const Data& data) {
  constexpr std::uint64_t kLargest = std::numeric_limits<std::int64_t>::max();
  if (!data.is_number_integer() || (data.is_number_unsigned() && data.get<std::uint64_t>() > kLargest))
    refuse_damaged();
  return data.get<std::int64_t>();
}

int count_in(const Data& data, int least, int most) {
  const std::int64_t count = integer_in(data);
  if (count < least || count > most) refuse_damaged();
  return static_cast<int>(count);
}

grading::Tokens figures_in(const Data& data) {
  grading::Tokens tokens;
  for (const Data& token : list_in(data)) tokens.push_back(text_in(token));
  if (!std::ranges::all_of(tokens, grading::can_be_drawn)) refuse_damaged();
  return tokens;
}

TestCase case_in(const Data& data) {
  if (!list_in(data, 2, 3)[0].is_object()) refuse_damaged();
  TestCase run;
  for (const auto& [name, value] : data[0].get_ref<const Data::object_t&>()) {
    if (!vision::is_variable(name) || !grading::can_be_drawn(name)) refuse_damaged();
    run.presets[name] = integer_in(value);
  }
  if (!data[1].is_null()) {
    grading::Numbers& output = run.expected.output.emplace();
    for (const Data& number : list_in(data[1])) output.push_back(integer_in(number));
  }
  if (data.size() == 3) run.expected.result = integer_in(data[2]);
  if (!run.expected.is_given()) refuse_damaged();
  return run;
}

Exercise exercise_in(const Data& data, bool truncate) {
  list_in(data, 5, 5);
  Exercise exercise{.prompt = text_in(data[0]), .truncate = truncate};
  exercise.required = figures_in(data[1]);
  exercise.forbidden = figures_in(data[2]);
  if (const int most = count_in(data[3], 0, std::numeric_limits<int>::max()); most > 0) exercise.max_figures = most;
  exercise.cases.clear();
  for (const Data& run : list_in(data[4], 1, kMostLinkCases)) exercise.cases.push_back(case_in(run));
  return exercise;
}

Sheet sheet_in(const Data& data) {
  list_in(data, 4, 4);
  Sheet sheet{.title = text_in(data[0]), .level = count_in(data[1], 1, kTopLevel)};
  const bool truncate = count_in(data[2], 0, 1) == 1;
  for (const Data& exercise : list_in(data[3], 1)) sheet.exercises.push_back(exercise_in(exercise, truncate));
  return sheet;
}

/// Takes a number and its dot from the front.
std::size_t take_number(std::string_view& code) {
  constexpr std::size_t kMostDigits = 9;
  const std::size_t end = code.find_first_not_of("0123456789");
  if (end == std::string_view::npos) throw UserError(messages::kLinkCutOff);
  if (end == 0 || end > kMostDigits || code[end] != '.') refuse_damaged();
  const std::size_t number = std::stoul(std::string(code.substr(0, end)));
  code.remove_prefix(end + 1);
  return number;
}

/// A QR code does not say how its other characters are encoded.
std::string percent_encoded(std::string_view address) {
  std::string ascii;
  for (const char each : address) {
    const auto byte = static_cast<unsigned char>(each);
    ascii += byte < 0x80 ? std::string(1, each) : fmt::format("%{:02X}", byte);
  }
  return ascii;
}

std::string page_address(std::string_view typed) {
  const std::string_view whole = grading::trimmed(typed);
  std::string address(whole.substr(0, whole.find('#')));
  if (address.find("://") == std::string::npos) {
    // Only `serve` is reached by a number or as localhost, and it speaks plain HTTP.
    const std::string host = address.substr(0, address.find_first_of(":/"));
    const bool is_local = host == "localhost" || host.find_first_not_of("0123456789.") == std::string::npos;
    address.insert(0, is_local ? "http://" : "https://");
  }
  const std::size_t host = address.find("://") + 3;
  const std::string scheme = lang::to_upper(address.substr(0, host));
  const std::size_t path = address.find_first_of("/?", host);
  const std::string name = address.substr(host, path - host);
  // Only a port may follow the colon, or `mailto:a` would pass for a host.
  const std::size_t colon = name.ends_with(']') ? std::string::npos : name.rfind(':');
  const bool has_bad_port =
      colon != std::string::npos && name.find_first_not_of("0123456789", colon + 1) != std::string::npos;
  const bool has_host = !name.empty() && !name.starts_with('.') && colon != 0 && !has_bad_port;
  const bool is_one_word = address == printable(address) && address.find_first_of(" \"<>\\") == std::string::npos;
  if ((scheme != "HTTP://" && scheme != "HTTPS://") || !has_host || !is_one_word)
    throw UserError(messages::kNotAnAddress, {head_of(whole, kWidestAddressShown)});
  return percent_encoded(path == std::string::npos ? address + '/' : address);
}

}  // namespace

std::string encode(const Sheet& sheet) {
  Data exercises = Data::array();
  for (const Exercise& exercise : sheet.exercises) {
    if (exercise.cases.size() > kMostLinkCases) {
      throw UserError(messages::kTooManyCasesForLink,
                      {std::to_string(exercises.size() + 1), std::to_string(kMostLinkCases)});
    }
    exercises.push_back(data_of(exercise));
  }
  const int truncate = std::ranges::any_of(sheet.exercises, &Exercise::truncate) ? 1 : 0;
  const std::string data = to_base64url(Data::array({sheet.title, sheet.level, truncate, exercises})
                                            .dump(-1, ' ', false, Data::error_handler_t::replace));
  if (data.size() > kLongestLinkData)
    throw UserError(messages::kTooLongForLink, {std::to_string(data.size()), std::to_string(kLongestLinkData)});
  // The checksum comes last, since a chat program leaves a final `-` or `_` out of a link.
  return fmt::format("{}.{}.{}{}", kLinkVersion, data.size(), data, checksum_of(data));
}

Sheet decode(std::string_view code) {
  // Mail breaks long lines.
  std::string joined(code);
  std::erase_if(joined, [](char each) { return std::string_view(" \t\r\n").find(each) != std::string_view::npos; });
  std::string_view rest = joined;
  const std::size_t version = take_number(rest);
  if (version > kLinkVersion) throw UserError(messages::kLinkFromLater);
  if (version == 0) refuse_damaged();
  const std::size_t length = take_number(rest);
  if (length > kLongestLinkData) throw UserError(messages::kLinkTooLong);
  if (rest.size() < length + kChecksumDigits) throw UserError(messages::kLinkCutOff);
  // What follows, such as the full stop of a sentence, is no part of it.
  const std::string_view data = rest.substr(0, length);
  const std::string checksum = checksum_of(data);
  if (rest.substr(length, kChecksumDigits) != checksum) refuse_damaged();
  Sheet sheet = sheet_in(Data::parse(from_base64url(data), nullptr, false));
  sheet.id = "link-" + checksum;
  return sheet;
}

std::string link_to(std::string_view site, const grading::Spec& spec) {
  const std::string address = page_address(site);
  return address + "#challenges=" + encode(without_solutions(spec));
}

}  // namespace shapelang::cli::challenges

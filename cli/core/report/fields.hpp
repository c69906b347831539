#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "cli/core/notice.hpp"
#include "vision/decode/document.hpp"
#include "vision/reading.hpp"

// What the JSON of the command line and that of the web page have in common.
namespace shapelang::cli {

using Json = nlohmann::ordered_json;

inline constexpr int kSchema = 1;

/// On one line. A file's name need not be UTF-8.
std::string text_of(const Json& json);

double rounded(double fraction);
std::string_view name_of(vision::Status status);
/// Takes a box in `picture.pixels`, and gives it in the picture as a viewer shows it.
Json box_of(const cv::Rect& box, const vision::Picture& picture);
Json alternatives_of(const vision::Figure& figure);
/// `ignored`, `risk` and `mirrored`.
Json page_fields_of(const vision::Reading& reading, const vision::Picture& picture);

/// Each without its place.
Json fields_of(const Notice& notice, Locale locale);
Json fields_of(const lang::Call& call);

}  // namespace shapelang::cli

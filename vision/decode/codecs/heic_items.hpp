#pragma once

#include <string>
#include <string_view>

namespace shapelang::vision {

/// A copy of the file without its HDR version, and with no metadata, thumbnail or auxiliary image tied to the photo.
/// From iOS 18 those belong to both versions, which libheif refuses before 1.18. A page needs none of them.
std::string with_plain_photo_only(std::string_view heic);

}  // namespace shapelang::vision

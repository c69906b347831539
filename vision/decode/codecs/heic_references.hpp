#pragma once

#include <string>
#include <string_view>

namespace shapelang::vision {

/// A copy of the file in which no metadata, thumbnail or auxiliary image belongs to more than one item. From iOS 18
/// they belong to the photo and to its HDR version, which libheif refuses before 1.18. A page needs none of them.
std::string without_shared_references(std::string_view heic);

}  // namespace shapelang::vision

#pragma once

#include <functional>
#include <string_view>

namespace shapelang::vision {

/// Gives the bytes of a file such as those in models/, by its name. They must outlive whatever is made from them.
using Weights = std::function<std::string_view(std::string_view file)>;

/// Those that the program was built with. Throws std::out_of_range for any other name.
std::string_view built_in_weights(std::string_view file);

}  // namespace shapelang::vision

#pragma once

#include <string>
#include <utility>
#include <vector>

namespace shapelang::classroom {

/// Takes each file's name and contents. With a password, the contents are encrypted.
std::string zip_of(const std::vector<std::pair<std::string, std::string>>& files, const std::string& password = "");

}  // namespace shapelang::classroom

#pragma once

#include <vector>

#include "vision/sheet/locate.hpp"

namespace shapelang::vision::sheet {

/// Every page that lies whole in a picture, given what `locate` made of it. It leaves out a page that only shows a
/// corner, and gives a single `SeveralPages` where two lie across each other. Throws ModuleError.
std::vector<Location> locate_all(const cv::Mat3b& picture, const Location& first);

}  // namespace shapelang::vision::sheet

#pragma once

#include <optional>
#include <string>
#include <string_view>

// A sheet feeder writes a JPEG's header before it knows how long the sheet is, and so puts in a placeholder for the
// height: 0, 65535 or that of its longest paper. libjpeg takes the header at its word.
namespace shapelang::vision {

struct JpegSize {
  int width = 0;
  int height = 0;
};

/// As the frame header has it. None if there is no such header.
std::optional<JpegSize> declared_jpeg_size(std::string_view jpeg);

/// What a DNL marker says, if there is one and the header says otherwise.
std::optional<int> corrected_jpeg_height(std::string_view jpeg);

/// Does nothing to a file with no frame header.
void set_jpeg_height(std::string& jpeg, int height);

}  // namespace shapelang::vision

#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace shapelang::vision {

/// A module, or a library that it needs, is not installed. `what()` has the system's words.
class ModuleError : public std::runtime_error {
 public:
  ModuleError(std::string module_file, const std::string& detail)
      : std::runtime_error(detail), file(std::move(module_file)) {}

  std::string file;  ///< Such as `shapelang-pdf.so`.
};

/// The address of `symbol` in the module `shapelang-NAME.so`, which is loaded once and stays.
///
/// Cairo, Pango, Poppler, libheif and libtiff each take longer to load than a text program takes to run, so the code
/// that calls them lives in modules. No OpenCV object passes to or from a module: the program may hold a private copy
/// of OpenCV.
void* module_symbol(const std::string& name, const char* symbol);

}  // namespace shapelang::vision

#pragma once

#include "cli/grading/archives/module.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::cli::grading {

inline constexpr std::string_view kZipSignature = "PK\3\4";

/// Loads the module. Throws ModuleError.
inline const Unpacker& unpacker() {
  static const Unpacker& loaded =
      *reinterpret_cast<decltype(&shapelang_unpacker)>(vision::module_symbol("unpack", "shapelang_unpacker"))();
  return loaded;
}

}  // namespace shapelang::cli::grading

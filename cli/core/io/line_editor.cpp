#include "cli/core/io/line_editor.hpp"

#include "vision/modules/module.hpp"

namespace shapelang::cli {

std::unique_ptr<LineEditor> open_line_editor() {
  try {
    void* const open = vision::module_symbol("edit", "shapelang_line_editor");
    return std::unique_ptr<LineEditor>(reinterpret_cast<decltype(&shapelang_line_editor)>(open)());
  } catch (const vision::ModuleError&) {
    return nullptr;
  }
}

}  // namespace shapelang::cli

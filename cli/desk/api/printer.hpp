#pragma once

#include "cli/desk/api/call.hpp"
#include "cli/grading/sheets/printing.hpp"

namespace shapelang::cli::desk {

/// With the paper and the figures that the call asks for.
inline grading::Printer printer_for(const Call& call, const grading::Worksheet& worksheet) {
  return {worksheet, call.flag("letter") ? vision::Paper::Letter : vision::Paper::A4,
          call.flag("plain") ? vision::Alphabet::Plain : vision::Alphabet::Inscribed, call.locale};
}

}  // namespace shapelang::cli::desk

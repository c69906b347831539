#pragma once

#include <string>

#include "cli/core/pipeline/common_options.hpp"
#include "cli/core/report/answer.hpp"

// Each function gives one object on one line. Only `message` and `advice` depend on the language.
namespace shapelang::cli {

std::string json_line(const Answer& answer, const CommonOptions& common);

/// A camera: what `--source` takes for it, and what it calls itself.
std::string json_line_for_camera(const std::string& source, const std::string& name);

/// Says that a file was written.
std::string json_line_for_written(const std::string& file);

}  // namespace shapelang::cli

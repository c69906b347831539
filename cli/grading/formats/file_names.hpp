#pragma once

#include <string_view>

// Files in a folder of results.
namespace shapelang::cli::grading {

inline constexpr std::string_view kCorrectionsFile = "corrections.csv";
inline constexpr std::string_view kFeedbackFile = "feedback.pdf";
inline constexpr std::string_view kReportFile = "report.html";

}  // namespace shapelang::cli::grading

#pragma once

#include <string_view>

// Files in a folder of results.
namespace shapelang::cli::grading {

inline constexpr std::string_view kCorrectionsFile = "corrections.csv";
inline constexpr std::string_view kFeedbackFile = "feedback.pdf";
inline constexpr std::string_view kFeedbackFolder = "feedback-by-pupil";
inline constexpr std::string_view kReportFile = "report.html";
inline constexpr std::string_view kCrashFile = "crashes.txt";

}  // namespace shapelang::cli::grading

#pragma once

#include <string>
#include <vector>

#include "vision/track/tracker.hpp"

namespace shapelang::cli::live {

/// What a person has said of the doubtful figures of the page in view. It holds for as long as that page is read as it
/// was then.
class Corrections {
 public:
  /// `figure` is an index into `reading`, which is as the tracker gave it, among the figures that are not yet left out.
  void add(const vision::Reading& reading, std::size_t figure, const std::string& token);

  /// As it would be had the reader seen what the person did. A page that this settles gets one verdict.
  vision::Tracking applied_to(vision::Tracking tracking, std::int64_t frame);

 private:
  bool are_for(const vision::Reading& reading) const;

  std::vector<std::string> tokens_;  // As they were read.
  std::vector<vision::Fix> fixes_;
  bool has_verdict_ = false;
};

}  // namespace shapelang::cli::live

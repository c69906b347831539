#include <iostream>

#include "lang/run.hpp"
#include "vision/decode/document.hpp"
#include "vision/reader.hpp"

int main(int count, char** arguments) {
  if (count != 2) return 2;
  const cv::Mat picture = shapelang::vision::Document::open(arguments[1]).page(0).pixels;
  const shapelang::vision::Reading reading = shapelang::vision::Reader().read(picture);
  if (reading.status != shapelang::vision::Status::Ok) return 3;
  const shapelang::lang::Outcome outcome = shapelang::lang::run(reading.program);
  std::cout << outcome.output;
  return outcome.error ? 1 : 0;
}

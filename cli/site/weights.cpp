// In place of vision/inference/weights.cpp: the site downloads the weights as files of their own.

#include "vision/inference/weights.hpp"

#include <map>

#include "cli/site/exchange.hpp"

namespace shapelang::vision {
namespace {

std::string_view model(const char* file) {
  static std::map<std::string, std::string> fetched;
  if (!fetched.contains(file)) fetched[file] = cli::site::bytes_from_host(file);
  return fetched[file];
}

}  // namespace

std::string_view detector_weights() { return model("detector.onnx"); }

std::string_view mark_weights() { return model("marks.onnx"); }

std::string_view inscription_weights() { return model("inscriptions.onnx"); }

std::string_view masked_inscription_weights() { return model("masked_inscriptions.onnx"); }

std::string_view separator_weights() { return model("separator.onnx"); }

std::string_view shape_weights() { return model("shapes.onnx"); }

std::string_view risk_weights() { return model("risk.txt"); }

}  // namespace shapelang::vision

// In place of vision/inference/weights.cpp: the site downloads the weights as files of their own.

#include "vision/inference/weights.hpp"

#include <map>

#include "cli/site/exchange.hpp"

namespace shapelang::vision {

std::string_view built_in_weights(std::string_view file) {
  static std::map<std::string, std::string> fetched;
  const std::string name(file);
  if (!fetched.contains(name)) fetched[name] = cli::site::bytes_from_host(name.c_str());
  return fetched[name];
}

}  // namespace shapelang::vision

#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "cli/core/io/files.hpp"

namespace shapelang::cli::grading {

/// Writes a page as it goes. Text and attribute values are always escaped, so people's text cannot become markup.
class Html {
 public:
  /// Names are the program's own, and never people's text.
  using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

  explicit Html(OutputFile& file) : file_(file) {}

  void text(std::string_view text);
  /// An element with no end tag, such as `img`.
  void single(const char* tag, Attributes attributes);
  void leaf(const char* tag, Attributes attributes, std::string_view content) {
    nest(tag, attributes, [&] { text(content); });
  }
  template <typename Content>
  void nest(const char* tag, Attributes attributes, const Content& write_content) {
    single(tag, attributes);
    write_content();
    file_.write(std::string("</") + tag + ">\n");
  }
  /// Only for what is compiled into the program.
  void own_source(std::string_view source) { file_.write(source); }

 private:
  OutputFile& file_;
};

}  // namespace shapelang::cli::grading

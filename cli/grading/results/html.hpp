#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace shapelang::cli::grading {

/// Writes a page as it goes. Text and attribute values are always escaped, so people's text cannot become markup.
class Html {
 public:
  /// Names are the program's own, and never people's text.
  using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

  explicit Html(std::function<void(std::string_view)> write) : write_(std::move(write)) {}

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
    write_(std::string("</") + tag + ">\n");
  }
  /// Only for what is compiled into the program.
  void own_source(std::string_view source) { write_(source); }

 private:
  std::function<void(std::string_view)> write_;
};

}  // namespace shapelang::cli::grading

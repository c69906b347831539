#include "cli/grading/archives/xlsx_reader.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <pugixml.hpp>

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kMostBytes = 64 << 20;  // Of XML, and again of cells.
constexpr std::size_t kMostRows = 1 << 20;    // These two are Excel's own.
constexpr std::size_t kMostColumns = 1 << 14;
constexpr std::size_t kMostPaddedDigits = 48;

/// Some writers give every name a prefix.
bool is_called(std::string_view name, std::string_view local) { return name.substr(name.find(':') + 1) == local; }

std::vector<pugi::xml_node> children(const pugi::xml_node& parent, std::string_view local) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node& node : parent) {
    if (is_called(node.name(), local)) found.push_back(node);
  }
  return found;
}

pugi::xml_node child(const pugi::xml_node& parent, std::string_view local) {
  return parent.find_child([&](const pugi::xml_node& node) { return is_called(node.name(), local); });
}

/// Plain, or in runs of several styles.
std::string text_in(const pugi::xml_node& item) {
  std::string text = child(item, "t").child_value();
  for (const pugi::xml_node& run : children(item, "r")) text += child(run, "t").child_value();
  return text;
}

/// From 1, for a reference such as `AB7`; 0 for none.
std::size_t column_of(std::string_view reference) {
  std::size_t column = 0;
  for (const char letter : reference.substr(0, 3)) {
    if (letter >= 'A' && letter <= 'Z') column = 26 * column + static_cast<std::size_t>(letter - 'A') + 1;
  }
  return column;
}

class Workbook {
 public:
  explicit Workbook(ZipReader& zip) {
    std::uint64_t room = kMostBytes;
    while (const std::optional<ZipEntry> entry = zip.next()) {
      if (!entry->name.starts_with("xl/") || !(entry->name.ends_with(".xml") || entry->name.ends_with(".rels")))
        continue;
      if (entry->size > room) throw ArchiveError("too large");
      room -= entry->size;
      const std::string xml = zip.contents();
      const pugi::xml_parse_result result =
          parts_[entry->name].load_buffer(xml.data(), xml.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
      if (!result) throw ArchiveError(result.description());
    }
    for (const pugi::xml_node& item : children(part("xl/sharedStrings.xml"), "si")) strings_.push_back(text_in(item));
    read_styles();
  }

  std::vector<SheetRows> sheets() {
    std::map<std::string, std::string> paths;
    for (const pugi::xml_node& link : part("xl/_rels/workbook.xml.rels")) {
      const std::string target = link.attribute("Target").value();
      paths[link.attribute("Id").value()] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
    }
    std::vector<SheetRows> all;
    for (const pugi::xml_node& sheet : child(part("xl/workbook.xml"), "sheets")) {
      if (std::string_view(sheet.attribute("state").as_string("visible")) != "visible") continue;
      const pugi::xml_attribute link =
          sheet.find_attribute([](const pugi::xml_attribute& each) { return is_called(each.name(), "id"); });
      all.push_back(rows_in(child(part(paths[link.value()]), "sheetData")));
    }
    if (all.empty()) throw ArchiveError("no sheets");
    return all;
  }

 private:
  pugi::xml_node part(const std::string& path) { return parts_[path].document_element(); }

  /// A format such as `000` is how a spreadsheet shows the ID 007.
  void read_styles() {
    std::map<unsigned, std::size_t> digits;
    for (const pugi::xml_node& format : child(part("xl/styles.xml"), "numFmts")) {
      const std::string_view code = format.attribute("formatCode").value();
      if (code.find_first_not_of('0') == std::string_view::npos && code.size() <= kMostPaddedDigits)
        digits[format.attribute("numFmtId").as_uint()] = code.size();
    }
    for (const pugi::xml_node& style : children(child(part("xl/styles.xml"), "cellXfs"), "xf"))
      least_digits_.push_back(digits[style.attribute("numFmtId").as_uint()]);
  }

  std::string text_of(const pugi::xml_node& cell) const {
    const std::string_view type = cell.attribute("t").as_string("n");
    if (type == "inlineStr") return text_in(child(cell, "is"));
    const pugi::xml_text value = child(cell, "v").text();
    if (type == "s") return !value.empty() && value.as_uint() < strings_.size() ? strings_[value.as_uint()] : "";
    std::string text = value.get();
    if (type != "n" || text.empty()) return text;
    // A whole number may be stored as 7.0, or as 1.2345678E7.
    constexpr double kLargestExact = 1e15;
    const double number = value.as_double();
    if (number < 0 || number >= kLargestExact || number != std::floor(number)) return text;
    text = std::to_string(static_cast<std::int64_t>(number));
    const std::size_t style = cell.attribute("s").as_uint();
    const std::size_t digits = style < least_digits_.size() ? least_digits_[style] : 0;
    return std::string(std::max(digits, text.size()) - text.size(), '0') + text;
  }

  SheetRows rows_in(const pugi::xml_node& data) {
    SheetRows rows;
    std::size_t number = 0;
    for (const pugi::xml_node& row : children(data, "row")) {
      number = row.attribute("r").as_ullong(number + 1);
      std::size_t column = 0;
      for (const pugi::xml_node& cell : children(row, "c")) {
        column = std::max(column + 1, column_of(cell.attribute("r").value()));
        std::string text = text_of(cell);
        if (text.empty()) continue;
        if (number == 0 || number > kMostRows || column > kMostColumns) throw ArchiveError("a cell is off the sheet");
        spend(text.size() + grow(rows, number) * sizeof(SheetRows::value_type));
        spend(grow(rows[number - 1], column) * sizeof(std::string));
        rows[number - 1][column - 1] = std::move(text);
      }
    }
    return rows;
  }

  /// Gives the number of elements added.
  template <typename Element>
  static std::size_t grow(std::vector<Element>& elements, std::size_t size) {
    const std::size_t before = elements.size();
    elements.resize(std::max(before, size));
    return elements.size() - before;
  }

  void spend(std::size_t bytes) {
    spent_ += bytes;
    if (spent_ > kMostBytes) throw ArchiveError("too large");
  }

  std::map<std::string, pugi::xml_document> parts_;
  std::vector<std::string> strings_;
  std::vector<std::size_t> least_digits_;  // Of each style.
  std::size_t spent_ = 0;
};

}  // namespace

std::vector<SheetRows> read_xlsx(ZipReader& zip) { return Workbook(zip).sheets(); }

}  // namespace shapelang::cli::grading

#include "vision/decode/codecs/pdf_jpeg.hpp"

#define POINTERHOLDER_TRANSITION 4  // Or qpdf 11 warns of a class that this file does not use.

#include <algorithm>
#include <mutex>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFMatrix.hh>
#include <qpdf/QPDFPageObjectHelper.hh>
#include <set>
#include <vector>

namespace shapelang::vision {
namespace {

using Object = QPDFObjectHandle;
using Rectangle = QPDFObjectHandle::Rectangle;

// Scanners round the page to whole points, and the picture to whole blocks of pixels.
constexpr double kSlackPoints = 1.5;
constexpr double kMostStretch = 0.01;
constexpr long long kLongestContentBytes = 200'000;  // A full page of recognised text is a fifth of this.

/// Anything that only Poppler can judge.
struct NotPlain : std::exception {};

void require(bool holds) {
  if (!holds) throw NotPlain();
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool covers(const Rectangle& outer, const Rectangle& inner) {
  return outer.llx <= inner.llx + kSlackPoints && outer.lly <= inner.lly + kSlackPoints &&
         outer.urx >= inner.urx - kSlackPoints && outer.ury >= inner.ury - kSlackPoints;
}

bool is_square_on(const QPDFMatrix& matrix) {
  return (matrix.b == 0 && matrix.c == 0) || (matrix.a == 0 && matrix.d == 0);
}

std::string bytes_of(const std::shared_ptr<Buffer>& buffer) {
  return {reinterpret_cast<const char*>(buffer->getBuffer()), buffer->getSize()};
}

/// Follows a page's content, and gives up at anything but one image, clips that cut nothing, and the invisible text
/// that makes a scan searchable.
class Content final : public Object::ParserCallbacks {
 public:
  Content(const Object& resources, const Rectangle& page) : resources_(resources), page_(page) {}

  using ParserCallbacks::handleObject;
  void handleObject(Object object) override {
    if (!object.isOperator()) {
      operands_.push_back(object);
      return;
    }
    run(object.getOperatorValue());
    operands_.clear();
  }
  void handleEOF() override {}

  std::optional<Object> image;
  QPDFMatrix placement;

 private:
  struct State {
    QPDFMatrix matrix;
    bool text_is_invisible = false;
  };

  double number(std::size_t index) { return operands_.at(index).getNumericValue(); }
  Object resource(const std::string& kind) { return resources_.getKey(kind).getKey(operands_.at(0).getName()); }

  void run(const std::string& name) {
    constexpr int kInvisible = 3;
    State& state = states_.back();
    if (name == "q") {
      states_.push_back(state);
    } else if (name == "Q") {
      require(states_.size() > 1);
      states_.pop_back();
    } else if (name == "cm") {
      state.matrix.concat({number(0), number(1), number(2), number(3), number(4), number(5)});
    } else if (name == "re") {
      const Rectangle clip(number(0), number(1), number(0) + number(2), number(1) + number(3));
      require(is_square_on(state.matrix) && covers(state.matrix.transformRectangle(clip), page_));
    } else if (name == "gs") {
      for (auto [key, value] : resource("/ExtGState").getDictAsMap()) {
        require(key == "/Type" || value.isNameAndEquals("/Normal") ||
                (is_one_of(key, {"/CA", "/ca"}) && value.getNumericValue() == 1));
      }
    } else if (name == "Do") {
      require(!image);
      image = resource("/XObject");
      placement = state.matrix;
    } else if (name == "Tr") {
      state.text_is_invisible = number(0) == kInvisible;
    } else if (is_one_of(name, {"Tj", "TJ", "'", "\""})) {
      require(state.text_is_invisible);
    } else {
      require(is_one_of(name, {"W",  "n",  "BT", "ET", "Tf", "Td", "TD", "Tm", "T*", "Tc", "Tw",
                               "Tz", "TL", "Ts", "w",  "J",  "j",  "g",  "G",  "rg", "RG"}));
    }
  }

  Object resources_;
  Rectangle page_;
  std::vector<State> states_{State()};
  std::vector<Object> operands_;
};

/// As EXIF numbers it, from where the picture's rows and columns point once the page is turned.
int orientation_of(const QPDFMatrix& placement, int quarter_turns) {
  std::pair along(placement.a, -placement.b);  // With y pointing down.
  std::pair down(-placement.c, placement.d);
  for (int turn = 0; turn < quarter_turns; ++turn) {
    along = {-along.second, along.first};
    down = {-down.second, down.first};
  }
  const bool flip_x = along.first + down.first < 0;
  const bool flip_y = along.second + down.second < 0;
  const int mirroring = flip_y ? 4 - static_cast<int>(flip_x) : 1 + static_cast<int>(flip_x);
  return along.first == 0 ? 4 + mirroring : mirroring;
}

/// Empty for plain grey or RGB.
std::string profile_of(Object space) {
  if (space.isNameAndEquals("/DeviceRGB") || space.isNameAndEquals("/DeviceGray")) return {};
  require(space.isArray() && space.getArrayItem(0).isNameAndEquals("/ICCBased"));
  Object profile = space.getArrayItem(1);
  require(profile.getDict().getKey("/N").getIntValue() <= 3);
  return bytes_of(profile.getStreamData());
}

void require_plain_jpeg(Object entries) {
  Object filter = entries.getKey("/Filter");
  if (filter.isArray() && filter.getArrayNItems() == 1) filter = filter.getArrayItem(0);
  require(entries.getKey("/Subtype").isNameAndEquals("/Image") && filter.isNameAndEquals("/DCTDecode"));
  for (const char* key : {"/SMask", "/Mask", "/Decode", "/DecodeParms", "/OC"}) require(entries.getKey(key).isNull());
}

WrappedJpeg jpeg_on(Object object, double least_pixels) {
  QPDFPageObjectHelper page(object);
  Object notes = object.getKey("/Annots");
  require((!notes.isArray() || notes.getArrayNItems() == 0) && !object.hasKey("/UserUnit"));
  const Rectangle area = page.getCropBox().getArrayAsRectangle();
  require(covers(page.getMediaBox().getArrayAsRectangle(), area));
  for (Object& stream : page.getPageContents())
    require(stream.getDict().getKey("/Length").getIntValue() < kLongestContentBytes);

  Content content(page.getAttribute("/Resources", false), area);
  page.parseContents(&content);
  if (!content.image) throw NotPlain();
  const QPDFMatrix& placement = content.placement;
  const Rectangle covered = placement.transformRectangle({0, 0, 1, 1});
  require(is_square_on(placement) && covers(covered, area) && covers(area, covered));

  Object entries = content.image->getDict();
  require_plain_jpeg(entries);
  const int columns = entries.getKey("/Width").getIntValueAsInt();
  const int rows = entries.getKey("/Height").getIntValueAsInt();
  WrappedJpeg jpeg{.columns = columns, .rows = rows, .width = area.urx - area.llx, .height = area.ury - area.lly};
  if (placement.a == 0) std::swap(jpeg.width, jpeg.height);
  require(std::max(columns, rows) >= least_pixels &&
          std::abs(columns * jpeg.height / (rows * jpeg.width) - 1) < kMostStretch);

  Object rotation = page.getAttribute("/Rotate", false);
  const long long degrees = rotation.isNull() ? 0 : rotation.getIntValue();
  require(degrees % 90 == 0);
  jpeg.orientation = orientation_of(placement, static_cast<int>((degrees / 90 % 4 + 4) % 4));
  jpeg.icc_profile = profile_of(entries.getKey("/ColorSpace"));
  jpeg.bytes = bytes_of(content.image->getRawStreamData());
  return jpeg;
}

}  // namespace

struct PdfJpegFinder::File {
  explicit File(std::string_view all) : bytes(all) {}

  /// Walks the tree only as far as it must. qpdf's own list would touch every part of a mapped file at once.
  Object page_at(std::size_t index) {
    if (!pdf) {
      pdf.emplace();
      pdf->setSuppressWarnings(true);
      pdf->setAttemptRecovery(false);
      pdf->processMemoryFile("", bytes.data(), bytes.size());
      unvisited = {pdf->getRoot().getKey("/Pages")};
    }
    while (pages.size() <= index) {
      require(!unvisited.empty());
      Object node = unvisited.back();
      unvisited.pop_back();
      require(node.isIndirect() && visited.insert(node.getObjGen()).second);
      if (node.getKey("/Type").isNameAndEquals("/Page")) {
        pages.push_back(node);
      } else {
        const std::vector<Object> kids = node.getKey("/Kids").getArrayAsVector();
        require(!kids.empty());
        unvisited.insert(unvisited.end(), kids.rbegin(), kids.rend());
      }
    }
    return pages[index];
  }

  std::string_view bytes;
  std::mutex mutex;
  std::optional<QPDF> pdf;
  std::vector<Object> unvisited;
  std::set<QPDFObjGen> visited;
  std::vector<Object> pages;
  bool is_amiss = false;  ///< Then its pages may not be numbered as Poppler numbers them.
};

PdfJpegFinder::PdfJpegFinder(std::string_view bytes) : file_(std::make_unique<File>(bytes)) {}

PdfJpegFinder::~PdfJpegFinder() = default;

std::optional<WrappedJpeg> PdfJpegFinder::find(int page, double least_pixels) {
  const std::scoped_lock lock(file_->mutex);
  if (file_->is_amiss) return std::nullopt;
  try {
    file_->is_amiss = true;
    const Object object = file_->page_at(page);
    file_->is_amiss = false;
    return jpeg_on(object, least_pixels);
  } catch (const std::exception&) {
    return std::nullopt;
  }
}

}  // namespace shapelang::vision

#include "tests/grading/paper.hpp"

#include <algorithm>
#include <numbers>
#include <opencv2/imgproc.hpp>

#include "cli/core/io/files.hpp"
#include "datasets/generator/page.hpp"
#include "vision/draw/render.hpp"
#include "vision/reader.hpp"

namespace shapelang::classroom {
namespace {

namespace sheet = vision::sheet;
using Quad = std::array<cv::Point2f, 4>;

constexpr float kUsualFigure = 12;  // Millimetres.
constexpr float kBoxMargin = 3;

/// Bows the page as a sheet that will not lie flat looks from above.
cv::Mat3b curled(const cv::Mat3b& page, float pixels) {
  cv::Mat2f from(page.size());
  from.forEach([&](cv::Vec2f& source, const int* at) {
    const float across = std::sin(std::numbers::pi_v<float> * at[1] / page.cols);
    const float down = std::sin(std::numbers::pi_v<float> * at[0] / page.rows);
    source = {at[1] + 0.5F * pixels * down, at[0] + pixels * across};
  });
  cv::Mat3b result;
  cv::remap(page, result, from, {}, cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  return result;
}

void light_unevenly(cv::Mat3b& picture, Random& random) {
  cv::Mat3f gains(3, 3);
  for (cv::Vec3f& gain : gains) gain = cv::Vec3f(0.88F, 0.96F, 1) * random.between(0.65F, 0.95F);
  cv::resize(gains, gains, picture.size(), 0, 0, cv::INTER_CUBIC);
  cv::multiply(picture, gains, picture, 1, CV_8U);
}

void add_noise(cv::Mat3b& picture, float levels, Random& random) {
  // One tile, repeated: making the noise would otherwise take longer than reading the page.
  constexpr int kTile = 251;
  cv::Mat_<cv::Vec3s> tile(kTile, kTile);
  cv::RNG(random.integer(1, 1'000'000)).fill(tile, cv::RNG::NORMAL, 0, levels);
  const cv::Mat noise = cv::repeat(tile, picture.rows / kTile + 1, picture.cols / kTile + 1);
  cv::add(picture, noise(cv::Rect({}, picture.size())), picture, cv::noArray(), CV_8U);
}

}  // namespace

Handwriting handwriting_of(const std::string& program, Random& random, vision::Alphabet alphabet, bool legible) {
  datasets::PageOptions options{.alphabet = alphabet, .clutter = false, .photographed = false};
  options.legible = legible;
  const datasets::Page page = datasets::make_page(datasets::figures_of(program, alphabet), options, {}, random);
  cv::Rect2f ink;
  for (const datasets::Truth& truth : page.truths) ink |= truth.box;
  const cv::Rect area = (cv::Rect(ink) - cv::Point(4, 4) + cv::Size(8, 8)) & cv::Rect({}, page.picture.size());
  Handwriting writing{{}, page.unit};
  cv::divide(page.picture(area), cv::Scalar(page.picture(0, 0)), writing.picture, 255);
  return writing;
}

Handwriting legible_handwriting_of(const std::string& program, Random& random) {
  constexpr int kMostTries = 10;
  constexpr int kMargin = 50;
  thread_local vision::Reader reader;
  for (int tries = 0; tries < kMostTries; ++tries) {
    Handwriting writing = handwriting_of(program, random);
    cv::Mat page;
    cv::copyMakeBorder(writing.picture, page, kMargin, kMargin, kMargin, kMargin, cv::BORDER_CONSTANT,
                       cv::Scalar::all(255));
    const vision::Reading reading = reader.read(page);
    if (reading.status == vision::Status::Ok && reading.program == program) return writing;
  }
  throw std::runtime_error("no generated hand reads as " + program);
}

float scale_of(const cv::Mat3b& page) {
  const bool is_a4 = page.rows > 1.35 * page.cols;
  return static_cast<float>(page.cols) / sheet::size_of(is_a4 ? vision::Paper::A4 : vision::Paper::Letter).width;
}

void lay_ink(cv::Mat3b& page, const cv::Mat3b& ink, const cv::Rect2f& place, float pressure) {
  const cv::Rect area = cv::Rect2f(place.tl() * scale_of(page), place.size() * scale_of(page));
  cv::Mat3b sized;
  cv::resize(ink, sized, area.size(), 0, 0, cv::INTER_AREA);
  sized.convertTo(sized, -1, pressure, 255 * (1 - pressure));
  cv::Mat3b under = page(area);
  cv::multiply(under, sized, under, 1.0 / 255);
}

cv::Rect2f write_in(cv::Mat3b& page, const cv::Rect2f& box, const Handwriting& writing, cv::Point2f offset,
                    float pressure) {
  const cv::Size2f pixels = writing.picture.size();
  const float millimeters = std::min({kUsualFigure / writing.figure_pixels, (box.width - 2 * kBoxMargin) / pixels.width,
                                      (box.height - kBoxMargin) / pixels.height});
  const cv::Size2f size = pixels * millimeters;
  const cv::Point2f inset(kBoxMargin, std::min(kBoxMargin, (box.height - size.height) / 2));
  const cv::Rect2f place(box.tl() + inset + offset, size);
  lay_ink(page, writing.picture, place, pressure);
  return place;
}

void tear_off(cv::Mat3b& page, sheet::Corner corner) {
  const bool left = corner == sheet::Corner::TopLeft || corner == sheet::Corner::BottomLeft;
  const bool top = corner == sheet::Corner::TopLeft || corner == sheet::Corner::TopRight;
  const cv::Point tip(left ? 0 : page.cols, top ? 0 : page.rows);
  const cv::Point reach = cv::Point2f(left ? 60 : -60, top ? 42 : -42) * scale_of(page);
  cv::fillConvexPoly(page, std::vector{tip, tip + cv::Point(reach.x, 0), tip + cv::Point(0, reach.y)},
                     cv::Scalar::all(235));
}

cv::Mat3b captured(const cv::Mat3b& page, const Capture& capture, Random& random) {
  const bool is_photo = capture.lean > 0;
  cv::Mat3b sheet = capture.curl > 0 ? curled(page, capture.curl * scale_of(page)) : page;
  if (capture.zoom < 1) cv::resize(sheet, sheet, {}, capture.zoom, capture.zoom, cv::INTER_AREA);
  const cv::Size2f size = sheet.size();
  const Quad corners{{{0, 0}, {size.width, 0}, {size.width, size.height}, {0, size.height}}};
  Quad seen = corners;
  seen[0] += cv::Point2f(0.6F * size.width, 0.5F * size.height) * capture.lean;
  seen[1] += cv::Point2f(-0.4F * size.width, 0.6F * size.height) * capture.lean;
  const cv::Matx23f turn =
      cv::Matx23d(cv::getRotationMatrix2D({}, capture.degrees, capture.print_scale * std::max(capture.zoom, 1.0F)));
  for (cv::Point2f& corner : seen) corner = turn * cv::Vec3f(corner.x - size.width / 2, corner.y - size.height / 2, 1);

  // A scanner's picture has the size of the paper, however the sheet lies in it.
  cv::Size frame = sheet.size();
  if (std::abs(std::remainder(capture.degrees, 180)) > 45) std::swap(frame.width, frame.height);
  cv::Point2f centre = cv::Point2f(cv::Size2f(frame)) / 2;
  if (is_photo) {
    const cv::Rect bounds = cv::boundingRect(seen);
    frame = bounds.size() + bounds.size() / 12;
    centre = cv::Point2f(cv::Size2f(frame - bounds.size())) / 2 - cv::Point2f(bounds.tl());
  }
  for (cv::Point2f& corner : seen) corner += centre;
  cv::Mat3b picture;
  cv::warpPerspective(sheet, picture, cv::getPerspectiveTransform(corners, seen), frame, cv::INTER_LINEAR,
                      cv::BORDER_CONSTANT, is_photo ? cv::Scalar(70, 105, 150) : cv::Scalar::all(255));
  if (is_photo) {
    light_unevenly(picture, random);
  } else {
    picture.convertTo(picture, -1, 0.92, 12);
  }
  cv::GaussianBlur(picture, picture, {}, capture.blur);
  add_noise(picture, capture.noise, random);
  return picture;
}

void write_scans(const std::filesystem::path& path, int quality,
                 const std::function<std::optional<cv::Mat3b>()>& next) {
  const auto next_page = [&]() -> std::optional<vision::scene::Scene> {
    const std::optional<cv::Mat3b> scan = next();
    if (!scan) return std::nullopt;
    vision::scene::Scene page = vision::blank_page(vision::Paper::A4);
    if (scan->cols > scan->rows) std::swap(page.width, page.height);
    const vision::scene::Box whole{0, 0, page.width, page.height};
    page.items.emplace_back(vision::scene::Photo{vision::encode_jpeg(*scan, quality), scan->cols, scan->rows, whole});
    return page;
  };
  cli::OutputFile file(path);
  vision::renderer().stream_pdf(next_page, [&](std::string_view bytes) { file.write(bytes); });
  file.commit();
}

}  // namespace shapelang::classroom

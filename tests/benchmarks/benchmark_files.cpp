// Writes the files that run.sh gives to the program.

#include <cairo-pdf.h>

#include <filesystem>
#include <iostream>
#include <opencv2/imgcodecs.hpp>
#include <stdexcept>
#include <vector>

#include "tests/benchmarks/pictures.hpp"

namespace shapelang::benchmarks {
namespace {

// Each page holds its own JPEG, as a scanner's do.
void write_pdf(const std::filesystem::path& path, const cv::Mat& scan, int pages) {
  constexpr double kPointsPerPixel = 72.0 / 200;
  std::vector<uchar> jpeg;
  cv::imencode(".jpg", scan, jpeg, {cv::IMWRITE_JPEG_QUALITY, 75});
  cairo_surface_t* pdf =
      cairo_pdf_surface_create(path.c_str(), scan.cols * kPointsPerPixel, scan.rows * kPointsPerPixel);
  cairo_t* context = cairo_create(pdf);
  cairo_scale(context, kPointsPerPixel, kPointsPerPixel);
  for (int page = 0; page < pages; ++page) {
    cairo_surface_t* image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, scan.cols, scan.rows);
    cairo_surface_set_mime_data(image, CAIRO_MIME_TYPE_JPEG, jpeg.data(), jpeg.size(), nullptr, nullptr);
    cairo_set_source_surface(context, image, 0, 0);
    cairo_paint(context);
    cairo_show_page(context);
    cairo_surface_destroy(image);
  }
  cairo_destroy(context);
  cairo_surface_finish(pdf);
  const bool written = cairo_surface_status(pdf) == CAIRO_STATUS_SUCCESS;
  cairo_surface_destroy(pdf);
  if (!written) throw std::runtime_error("cannot write " + path.string());
}

void write_files(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  const cv::Mat photo = enlarged(sample_photo(sample_program(), {1344, 1008}, 85), {4032, 3024});
  if (!cv::imwrite(folder / "photo.jpg", photo, {cv::IMWRITE_JPEG_QUALITY, 92})) {
    throw std::runtime_error("cannot write to " + folder.string());
  }
  cv::imwrite(folder / "frame.bmp", webcam_frame());
  const cv::Mat scan = sample_photo(sample_program(), {1654, 2339}, 100);
  write_pdf(folder / "10.pdf", scan, 10);
  write_pdf(folder / "100.pdf", scan, 100);
}

}  // namespace
}  // namespace shapelang::benchmarks

int main(int count, char** arguments) {
  try {
    if (count != 2) throw std::invalid_argument("usage: benchmark-files FOLDER");
    shapelang::benchmarks::write_files(arguments[1]);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}

#include <sys/mman.h>
#include <tiffio.h>
#include <unistd.h>

#include <functional>
#include <vector>

#include "tests/decode/fixtures.hpp"

namespace shapelang::vision {
namespace {

struct Page {
  cv::Mat picture;
  std::function<void(TIFF*)> set_tags = [](TIFF*) {};
};

void write_page(TIFF* tiff, const Page& page) {
  cv::Mat rgb = as_rgb(page.picture);
  TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, rgb.cols);
  TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, rgb.rows);
  TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 3);
  TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
  TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
  TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
  TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
  TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, 10);
  page.set_tags(tiff);
  for (int y = 0; y < rgb.rows; ++y) TIFFWriteScanline(tiff, rgb.ptr(y), y);
  TIFFWriteDirectory(tiff);
}

std::string tiff_of(const std::vector<Page>& pages) {
  const int file = memfd_create("fixture", 0);
  TIFF* tiff = TIFFFdOpen(file, "fixture", "wl");
  for (const Page& page : pages) write_page(tiff, page);
  std::string bytes(lseek(file, 0, SEEK_END), '\0');
  bytes.resize(pread(file, bytes.data(), bytes.size(), 0));
  TIFFClose(tiff);
  return bytes;
}

TEST(Tiff, OpensEachPageButNoThumbnail) {
  const auto as_thumbnail = [](TIFF* tiff) { TIFFSetField(tiff, TIFFTAG_SUBFILETYPE, FILETYPE_REDUCEDIMAGE); };
  const Document document =
      Document::from_bytes(tiff_of({{quarters()}, {quarters({8, 8}), as_thumbnail}, {quarters({30, 50})}}));
  ASSERT_EQ(document.page_count(), 2);
  EXPECT_TRUE(looks_like(document.page(1).pixels, quarters({30, 50}), 0));
  EXPECT_TRUE(looks_like(document.page(0).pixels, quarters(), 0));
}

TEST(Tiff, FollowsAllEightOrientationsToThePixel) {
  const cv::Mat shown = noisy_quarters()(cv::Rect(0, 0, 101, 75));
  for (int orientation = 1; orientation <= 8; ++orientation) {
    const auto turned = [&](TIFF* tiff) { TIFFSetField(tiff, TIFFTAG_ORIENTATION, orientation); };
    EXPECT_EQ(cv::norm(pixels_of(tiff_of({{stored_for(shown, orientation), turned}})), shown), 0) << orientation;
  }
}

TEST(Tiff, StretchesTheTallPixelsOfAFax) {
  const auto as_fax = [](TIFF* tiff) {
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, 200.0);
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, 100.0);
  };
  const Picture picture = Document::from_bytes(tiff_of({{quarters({80, 50}), as_fax}})).page(0);
  EXPECT_TRUE(looks_like(picture.pixels, quarters({80, 100}), 0));
  EXPECT_FALSE(picture.reduced());
}

TEST(Tiff, KeepsThePagesBeforeACutAndReportsTheRest) {
  const std::string file = first_half(tiff_of({{noisy_quarters()}, {noisy_quarters()}, {noisy_quarters()}}));
  EXPECT_TRUE(looks_like(pixels_of(file), noisy_quarters(), 0));
  EXPECT_EQ(Document::from_bytes(file).page_count(), 2);
  EXPECT_EQ(error_of(file).kind, Kind::CutOff);
  EXPECT_EQ(error_of(file.substr(0, 100)).kind, Kind::CutOff);
}

std::string one_strip_declaring(int side) {
  std::string file = tiff_of({{quarters(), [](TIFF* tiff) { TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, 60'000); }}});
  for (const int tag : {TIFFTAG_IMAGEWIDTH, TIFFTAG_IMAGELENGTH}) {
    const std::string entry = little_endian_bytes(tag, 2) + little_endian_bytes(TIFF_SHORT, 2);
    file.replace(file.rfind(entry + little_endian_bytes(1, 4)) + 8, 2, little_endian_bytes(side, 2));
  }
  return file;
}

TEST(Tiff, RefusesAHugeSizeFromTheHeader) {
  EXPECT_EQ(error_of(one_strip_declaring(60'000)).kind, Kind::TooLarge);
  EXPECT_STREQ(error_of(one_strip_declaring(14'000)).what(), "the file is far too short for its size in pixels");
}

}  // namespace
}  // namespace shapelang::vision

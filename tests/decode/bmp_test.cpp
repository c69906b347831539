#include "tests/decode/fixtures.hpp"

namespace shapelang::vision {
namespace {

using namespace std::string_literals;

const cv::Vec3b kBlack(0, 0, 0);
const cv::Vec3b kWhite(255, 255, 255);
const cv::Vec3b kBlue(255, 0, 0);
const cv::Vec3b kRed(0, 0, 255);
const std::string kPalette = "\xFF\0\0\0\0\0\xFF\0\xFF\xFF\xFF\0"s;  // Blue, red, white.

std::string with_file_header(const std::string& headers, const std::string& pixels) {
  return "BM" + little_endian_bytes(0, 8) + little_endian_bytes(14 + headers.size(), 4) + headers + pixels;
}

/// `extra` is a palette or masks, and follows the first 40 bytes of the header.
std::string bmp_of(cv::Size size, int depth, int compression, const std::string& extra, const std::string& pixels,
                   int header_length = 40) {
  return with_file_header(little_endian_bytes(header_length, 4) + little_endian_bytes(size.width, 4) +
                              little_endian_bytes(size.height, 4) + little_endian_bytes(1, 2) +
                              little_endian_bytes(depth, 2) + little_endian_bytes(compression, 24) + extra,
                          pixels);
}

std::vector<cv::Vec3b> colors_of(const std::string& file) {
  const cv::Mat pixels = pixels_of(file);
  return {pixels.begin<cv::Vec3b>(), pixels.end<cv::Vec3b>()};
}

TEST(Bmp, ReadsPaddedRowsFromTheBottomOrTheTop) {
  const std::string rows = "\xFF\0\0.\0\0\xFF."s;
  EXPECT_EQ(colors_of(bmp_of({1, 2}, 24, 0, "", rows)), (std::vector{kRed, kBlue}));
  EXPECT_EQ(colors_of(bmp_of({1, -2}, 24, 0, "", rows)), (std::vector{kBlue, kRed}));
}

TEST(Bmp, ReadsPalettes) {
  EXPECT_EQ(colors_of(bmp_of({3, 1}, 1, 0, kPalette, "\xA0...")), (std::vector{kRed, kBlue, kRed}));
  EXPECT_EQ(colors_of(bmp_of({3, 1}, 4, 0, kPalette, "\x21\0.."s)), (std::vector{kWhite, kRed, kBlue}));
  EXPECT_EQ(colors_of(bmp_of({3, 1}, 8, 0, kPalette, "\2\1\xFF.")), (std::vector{kWhite, kRed, kBlack}));
}

TEST(Bmp, ReadsTheHeaderOfOs2) {
  const std::string header = "\x0C\0\0\0\2\0\1\0\1\0\x08\0"s;
  EXPECT_EQ(colors_of(with_file_header(header + "\xFF\0\0\0\0\xFF"s, "\1\0.."s)), (std::vector{kRed, kBlue}));
}

TEST(Bmp, ReadsMasksAndAlpha) {
  EXPECT_EQ(colors_of(bmp_of({2, 1}, 16, 0, "", "\x1F\0\0\x7C"s)), (std::vector{kBlue, kRed}));
  EXPECT_EQ(colors_of(bmp_of({1, 1}, 32, 0, "", "\xFF\0\0\0"s)), (std::vector{kBlue}));
  const std::string masks = "\xFF\0\0\0\0\xFF\0\0\0\0\xFF\0\0\0\0\xFF"s;
  EXPECT_EQ(colors_of(bmp_of({2, 1}, 32, 3, masks, "\xFF\0\0\xFF\xFF\0\0\0"s, 56)), (std::vector{kRed, kWhite}));
}

TEST(Bmp, ExpandsRuns) {
  // The bottom row is three literals; the top one a jump and a run that is too long.
  EXPECT_EQ(colors_of(bmp_of({3, 2}, 8, 1, kPalette, "\0\3\2\1\2.\0\0\0\2\1\0\x09\1\0\1"s)),
            (std::vector{kBlue, kRed, kRed, kWhite, kRed, kWhite}));
  EXPECT_EQ(colors_of(bmp_of({6, 1}, 4, 2, kPalette, "\3\x12\0\3\x02\x10\0\1"s)),
            (std::vector{kRed, kWhite, kRed, kBlue, kWhite, kRed}));
}

TEST(Bmp, NamesWhatIsWrong) {
  EXPECT_EQ(error_of(bmp_of({100, 100}, 24, 0, "", "few")).kind, Kind::CutOff);
  EXPECT_EQ(error_of(bmp_of({100, 100}, 8, 1, kPalette, "\5\1")).kind, Kind::CutOff);
  EXPECT_EQ(error_of(bmp_of({0, 1}, 24, 0, "", "")).kind, Kind::Damaged);
  EXPECT_EQ(error_of(bmp_of({1, 1}, 0, 4, "", "a JPEG inside")).kind, Kind::UnsupportedKind);
  EXPECT_EQ(error_of(bmp_of({20'000, -20'000}, 24, 0, "", "")).kind, Kind::TooLarge);
  EXPECT_EQ(error_of(bmp_of({100'000'000, 1}, 8, 1, kPalette, "\0\1"s)).kind, Kind::UnsupportedKind);
}

}  // namespace
}  // namespace shapelang::vision

#include <png.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include <functional>
#include <opencv2/imgproc.hpp>

#include "tests/decode/fixtures.hpp"
#include "vision/decode/bytes.hpp"

namespace shapelang::vision {
namespace {

using AddChunks = std::function<void(png_structp, png_infop)>;

std::string png_of(const cv::Mat& samples, int color_type, bool interlaced = false, const AddChunks& add_chunks = {}) {
  std::string bytes;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto append = [](png_structp writer, png_bytep data, std::size_t length) {
    static_cast<std::string*>(png_get_io_ptr(writer))->append(as_chars(data, length));
  };
  png_set_write_fn(png, &bytes, append, nullptr);
  png_set_IHDR(png, info, samples.cols, samples.rows, static_cast<int>(8 * samples.elemSize1()), color_type,
               interlaced ? PNG_INTERLACE_ADAM7 : PNG_INTERLACE_NONE, 0, 0);
  if (add_chunks) add_chunks(png, info);
  std::vector<png_bytep> rows(samples.rows);
  for (int y = 0; y < samples.rows; ++y) rows[y] = samples.row(y).data;
  png_set_rows(png, info, rows.data());
  png_write_png(png, info, PNG_TRANSFORM_BGR | PNG_TRANSFORM_SWAP_ENDIAN, nullptr);
  png_destroy_write_struct(&png, &info);
  return bytes;
}

TEST(Png, OpensEightAndSixteenBitsAndInterlaced) {
  cv::Mat deep;
  quarters().convertTo(deep, CV_16U, 257);
  EXPECT_TRUE(looks_like(pixels_of(png_of(deep, PNG_COLOR_TYPE_RGB)), quarters(), 0));
  EXPECT_TRUE(looks_like(pixels_of(png_of(plain_picture(0x5A00, CV_16UC1), PNG_COLOR_TYPE_GRAY)),
                         plain_picture({90, 90, 90}), 0));
  for (const bool interlaced : {false, true}) {
    EXPECT_EQ(cv::norm(pixels_of(png_of(noisy_quarters(), PNG_COLOR_TYPE_RGB, interlaced)), noisy_quarters()), 0);
  }
}

TEST(Png, PutsTransparencyOnWhite) {
  EXPECT_TRUE(looks_like(pixels_of(png_of(plain_picture({0, 0, 0, 0}, CV_8UC4), PNG_COLOR_TYPE_RGBA)),
                         plain_picture({255, 255, 255}), 0));
  EXPECT_TRUE(looks_like(pixels_of(png_of(plain_picture({0, 128}, CV_8UC2), PNG_COLOR_TYPE_GRAY_ALPHA)),
                         plain_picture({127, 127, 127}), 0));
}

TEST(Png, ExpandsAPaletteWithTransparency) {
  const auto add_palette = [](png_structp png, png_infop info) {
    const std::array colors{png_color{0, 0, 0}, png_color{130, 40, 200}};
    const png_byte first_alpha = 0;
    png_set_PLTE(png, info, colors.data(), colors.size());
    png_set_tRNS(png, info, &first_alpha, 1, nullptr);
  };
  const auto with_index = [&](int index) {
    return pixels_of(png_of(plain_picture(index, CV_8UC1), PNG_COLOR_TYPE_PALETTE, false, add_palette));
  };
  EXPECT_TRUE(looks_like(with_index(0), plain_picture({255, 255, 255}), 0));
  EXPECT_TRUE(looks_like(with_index(1), plain_picture({200, 40, 130}), 0));
}

TEST(Png, FollowsItsProfileAndOrientation) {
  const auto add_chunks = [](png_structp png, png_infop info) {
    const std::string profile = display_p3_profile();
    png_set_iCCP(png, info, "P3", 0, as_unsigned(profile), profile.size());
    std::string exif = exif_with_orientation(6);
    png_set_eXIf_1(png, info, exif.size(), reinterpret_cast<png_bytep>(exif.data()));
  };
  EXPECT_TRUE(looks_like(pixels_of(png_of(cv::Mat(20, 40, CV_8UC3, kGreenInP3), PNG_COLOR_TYPE_RGB, false, add_chunks)),
                         cv::Mat(40, 20, CV_8UC3, kGreenInSrgb)));
}

TEST(Png, IsReducedByAveraging) {
  const cv::Mat original = noisy_quarters()(cv::Rect(0, 0, 127, 110));
  const Picture picture = Document::from_bytes(png_of(original, PNG_COLOR_TYPE_RGB)).page(0, {.min_long_side = 40});
  cv::Mat expected;
  cv::resize(original(cv::Rect(0, 0, 126, 108)), expected, {42, 36}, 0, 0, cv::INTER_AREA);
  EXPECT_EQ(cv::norm(picture.pixels, expected), 0);
  EXPECT_EQ(picture.shown_size, original.size());
}

TEST(Png, NamesWhatIsWrong) {
  std::string file = png_of(noisy_quarters(), PNG_COLOR_TYPE_RGB);
  EXPECT_EQ(error_of(first_half(file)).kind, Kind::CutOff);
  EXPECT_EQ(error_of(file.substr(0, 10)).kind, Kind::CutOff);
  file.replace(file.size() / 2, 4, "junk");
  EXPECT_EQ(error_of(file).kind, Kind::Damaged);
  EXPECT_EQ(error_of(file.replace(16, 8, big_endian_bytes(0x7FFFFFFF'7FFFFFFF, 8))).kind, Kind::TooLarge);
}

std::string webp_of(const cv::Mat& picture) {
  std::uint8_t* data = nullptr;
  const int stride = static_cast<int>(picture.step[0]);
  const std::size_t length = picture.channels() == 4
                                 ? WebPEncodeLosslessBGRA(picture.data, picture.cols, picture.rows, stride, &data)
                                 : WebPEncodeBGR(picture.data, picture.cols, picture.rows, stride, 95, &data);
  std::string bytes(as_chars(data, length));
  WebPFree(data);
  return bytes;
}

std::string with_chunk(const std::string& webp, const char* name, const std::string& chunk) {
  const WebPData file{as_unsigned(webp), webp.size()};
  const WebPData added{as_unsigned(chunk), chunk.size()};
  WebPMux* mux = WebPMuxCreate(&file, 0);
  WebPMuxSetChunk(mux, name, &added, 0);
  WebPData result{};
  WebPMuxAssemble(mux, &result);
  std::string bytes(as_chars(result.bytes, result.size));
  WebPDataClear(&result);
  WebPMuxDelete(mux);
  return bytes;
}

TEST(WebP, OpensLossyAndTransparent) {
  EXPECT_TRUE(looks_like(pixels_of(webp_of(quarters())), quarters()));
  EXPECT_TRUE(looks_like(pixels_of(webp_of(plain_picture({255, 0, 0, 128}, CV_8UC4))), plain_picture({255, 127, 127})));
}

TEST(WebP, FollowsItsProfileAndOrientation) {
  EXPECT_TRUE(looks_like(pixels_of(with_chunk(webp_of(stored_for(quarters(), 8)), "EXIF", exif_with_orientation(8))),
                         quarters()));
  EXPECT_TRUE(looks_like(pixels_of(with_chunk(webp_of(plain_picture(kGreenInP3)), "ICCP", display_p3_profile())),
                         plain_picture(kGreenInSrgb), 6));
}

TEST(WebP, NamesWhatIsWrong) {
  std::string file = webp_of(noisy_quarters());
  EXPECT_EQ(error_of(first_half(file)).kind, Kind::CutOff);
  EXPECT_EQ(error_of(file.replace(26, 4, little_endian_bytes(0x3FFF'3FFF, 4))).kind, Kind::TooLarge);
}

}  // namespace
}  // namespace shapelang::vision

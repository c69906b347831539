#include <libheif/heif.h>

#include "tests/decode/fixtures.hpp"
#include "vision/decode/bytes.hpp"

namespace shapelang::vision {
namespace {

std::string heic_of(const cv::Mat& picture, int orientation = 1, const std::string& profile = "") {
  heif_image* image = nullptr;
  heif_image_create(picture.cols, picture.rows, heif_colorspace_RGB, heif_chroma_interleaved_RGB, &image);
  heif_image_add_plane(image, heif_channel_interleaved, picture.cols, picture.rows, 8);
  int stride = 0;
  std::uint8_t* plane = heif_image_get_plane(image, heif_channel_interleaved, &stride);
  as_rgb(picture).copyTo(cv::Mat(picture.size(), CV_8UC3, plane, stride));
  if (!profile.empty()) heif_image_set_raw_color_profile(image, "prof", profile.data(), profile.size());

  heif_context* context = heif_context_alloc();
  heif_encoder* encoder = nullptr;
  heif_context_get_encoder_for_format(context, heif_compression_HEVC, &encoder);
  heif_encoder_set_lossy_quality(encoder, 90);
  heif_encoding_options* options = heif_encoding_options_alloc();
  options->image_orientation = static_cast<heif_orientation>(orientation);
  heif_context_encode_image(context, image, encoder, options, nullptr);
  std::string bytes;
  heif_writer writer{1, [](heif_context*, const void* data, std::size_t length, void* out) {
                       static_cast<std::string*>(out)->append(as_chars(data, length));
                       return heif_error{heif_error_Ok, heif_suberror_Unspecified, ""};
                     }};
  heif_context_write(context, &writer, &bytes);
  heif_encoding_options_free(options);
  heif_encoder_release(encoder);
  heif_context_free(context);
  heif_image_release(image);
  return bytes;
}

class Heic : public testing::Test {
 protected:
  void SetUp() override {
    heif_init(nullptr);
    if (heif_have_encoder_for_format(heif_compression_HEVC) == 0) GTEST_SKIP() << "this libheif cannot write HEIC";
  }
};

TEST_F(Heic, OpensUpright) {
  EXPECT_TRUE(looks_like(pixels_of(heic_of(quarters())), quarters()));
  EXPECT_TRUE(looks_like(pixels_of(heic_of(stored_for(quarters(), 6), 6)), quarters()));
}

TEST_F(Heic, ConvertsDisplayP3) {
  EXPECT_TRUE(looks_like(pixels_of(heic_of(plain_picture(kGreenInP3), 1, display_p3_profile())),
                         plain_picture(kGreenInSrgb), 6));
}

TEST_F(Heic, NamesWhatIsWrong) {
  std::string file = heic_of(noisy_quarters());
  EXPECT_EQ(error_of(first_half(file)).kind, Kind::CutOff);
  EXPECT_EQ(error_of(file.substr(0, 100)).kind, Kind::CutOff);
  file.replace(file.find("ispe") + 8, 8, big_endian_bytes(100'000, 4) + big_endian_bytes(100'000, 4));
  EXPECT_EQ(error_of(file).kind, Kind::TooLarge);
}

}  // namespace
}  // namespace shapelang::vision

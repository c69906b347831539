#include <libheif/heif.h>

#include "tests/decode/fixtures.hpp"
#include "vision/decode/bytes.hpp"

namespace shapelang::vision {
namespace {

std::string heic_of(const cv::Mat& picture, int orientation = 1, const std::string& profile = "", int notes = 0) {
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
  heif_image_handle* handle = nullptr;
  heif_context_encode_image(context, image, encoder, options, &handle);
  for (int note = 0; note < notes; ++note) heif_context_add_XMP_metadata(context, handle, "<x/>", 4);
  heif_image_handle_release(handle);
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

TEST_F(Heic, OpensWithMetadataThatBelongsToTwoItems) {
  // Two references to one item each become one to eight, in the same 28 bytes.
  std::string file = heic_of(quarters(), 1, "", 2);
  const std::size_t first = file.find("cdsc") - 4;
  ASSERT_EQ(file.substr(first + 18, 4), "cdsc");
  const std::string from = file.substr(first + 8, 2);
  std::string reference = big_endian_bytes(28, 4) + "cdsc" + from + big_endian_bytes(8, 2) + file.substr(first + 12, 2);
  for (int item = 20; reference.size() < 28; ++item) reference += big_endian_bytes(item, 2);
  EXPECT_TRUE(looks_like(pixels_of(file.replace(first, 28, reference)), quarters()));

  // The second note becomes the HDR version, under an ID that has no data.
  const std::size_t type = file.rfind("mime", file.find("iprp"));
  EXPECT_TRUE(looks_like(pixels_of(file.replace(type - 4, 8, big_endian_bytes(20 << 16, 4) + "tmap")), quarters()));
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

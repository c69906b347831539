#include "tests/decode/fixtures.hpp"

namespace shapelang::vision {
namespace {

TEST(Jpeg, OpensColourGreyAndProgressive) {
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(quarters())), quarters()));
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(quarters(), {.progressive = true})), quarters()));
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(plain_picture(90, CV_8UC1))), plain_picture({90, 90, 90})));
}

TEST(Jpeg, FollowsAllEightOrientations) {
  const cv::Mat shown = quarters({150, 70});
  for (int orientation = 1; orientation <= 8; ++orientation) {
    const Picture picture =
        Document::from_bytes(jpeg_of(stored_for(shown, orientation), {.orientation = orientation})).page(0);
    EXPECT_TRUE(looks_like(picture.pixels, shown)) << orientation;
    EXPECT_EQ(picture.shown_size, shown.size());
  }
}

TEST(Jpeg, IgnoresAnOrientationThatDoesNotExist) {
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(quarters(), {.orientation = 9})), quarters()));
}

TEST(Jpeg, ConvertsCmyk) {
  const cv::Mat magenta_and_some_black = plain_picture({255, 0, 255, 200}, CV_8UC4);
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(magenta_and_some_black)), plain_picture({200, 0, 200})));
}

TEST(Jpeg, ConvertsDisplayP3) {
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(plain_picture(kGreenInP3), {.profile = display_p3_profile()})),
                         plain_picture(kGreenInSrgb)));
}

TEST(Jpeg, IgnoresADamagedProfile) {
  EXPECT_TRUE(looks_like(pixels_of(jpeg_of(quarters(), {.profile = "not a profile"})), quarters()));
}

TEST(Jpeg, ReducesAPhotoUnlessAskedNotTo) {
  const Document photo = Document::from_bytes(jpeg_of(quarters({4000, 3000}), {.orientation = 6}));
  const Picture reduced = photo.page(0);
  EXPECT_EQ(reduced.pixels.size(), cv::Size(1500, 2000));
  EXPECT_EQ(reduced.shown_size, cv::Size(3000, 4000));
  EXPECT_TRUE(reduced.reduced());
  EXPECT_EQ(reduced.to_shown({10, 20, 30, 40}), cv::Rect(20, 40, 60, 80));
  EXPECT_FALSE(photo.page(0, {.full_size = true}).reduced());
}

TEST(Jpeg, KeepsThePixelsOfAMiddlingPhotoAndOfAStrip) {
  EXPECT_EQ(pixels_of(jpeg_of(quarters({3264, 2448}))).cols, 3264);
  EXPECT_EQ(pixels_of(jpeg_of(quarters({8000, 200}))).cols, 8000);
}

TEST(Jpeg, ReportsEveryCutThatLosesPixels) {
  for (const bool progressive : {false, true}) {
    const std::string file = jpeg_of(noisy_quarters(), {.progressive = progressive});
    for (std::size_t length = 3; length + 8 < file.size(); length += 97) {
      ASSERT_EQ(error_of(file.substr(0, length)).kind, Kind::CutOff) << length;
    }
    EXPECT_EQ(error_of(file.substr(0, file.rfind("\xFF\xDA"))).kind, Kind::CutOff);
  }
}

TEST(Jpeg, OpensWithoutItsEndMarkerOrWithATrailer) {
  const std::string file = jpeg_of(quarters());
  EXPECT_TRUE(looks_like(pixels_of(file.substr(0, file.size() - 2)), quarters()));
  EXPECT_TRUE(looks_like(pixels_of(file + "a phone's own data"), quarters()));
}

TEST(Jpeg, ReportsMissingDataInTheMiddle) {
  const DecodeError error = error_of(first_half(jpeg_of(noisy_quarters())) + "\xFF\xD9");
  EXPECT_EQ(error.kind, Kind::Damaged);
  EXPECT_EQ(error.format, "JPEG");
}

TEST(Jpeg, RefusesAHugeSizeFromTheHeader) {
  std::string file = jpeg_of(quarters());
  for (const int side : {15'000, 65'535}) {
    file.replace(file.find("\xFF\xC0") + 5, 4, big_endian_bytes(side, 2) + big_endian_bytes(side, 2));
    const DecodeError error = error_of(file);
    EXPECT_EQ(error.kind, Kind::TooLarge);
    EXPECT_EQ(error.width, side);
    EXPECT_EQ(error.max_pixels, 210'000'000);
  }
}

TEST(Jpeg, TakesAFeedersHeightFromItsEnd) {
  for (const int placeholder : {0, 32, 3508, 65'535}) {
    EXPECT_TRUE(looks_like(pixels_of(with_placeholder_height(jpeg_of(quarters()), placeholder, 64)), quarters()))
        << placeholder;
  }
}

TEST(Jpeg, NamesTwelveBitsAsUnsupported) {
  std::string file = jpeg_of(quarters());
  file[file.find("\xFF\xC0") + 4] = 12;
  EXPECT_EQ(error_of(file).kind, Kind::UnsupportedKind);
}

}  // namespace
}  // namespace shapelang::vision

#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <stdexcept>

#include "tests/decode/fixtures.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::vision {
namespace {

using namespace std::string_literals;
namespace fs = std::filesystem;

int open_error(const fs::path& path) {
  try {
    Document::open(path);
  } catch (const DecodeError& error) {
    return error.kind == Kind::CannotOpen ? error.system_error : -1;
  }
  return 0;
}

TEST(Document, GoesByContentWhateverTheNameOrSize) {
  const fs::path path = testing::TempDir() + std::to_string(getpid()) + " niña 写真.png";
  const std::string file = jpeg_of(noisy_quarters());
  std::ofstream(path) << file;
  for (const std::size_t size : {file.size(), std::size_t{40'000'000}}) {
    fs::resize_file(path, size);
    const Document document = Document::open(path);
    EXPECT_EQ(document.format(), Format::Jpeg);
    EXPECT_TRUE(looks_like(document.page(0).pixels, pixels_of(file), 0));
  }
  fs::remove(path);
}

TEST(Document, ReadsAPipe) {
  const std::string file = jpeg_of(noisy_quarters());
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  ASSERT_EQ(write(ends[1], file.data(), file.size()), file.size());
  close(ends[1]);
  EXPECT_TRUE(looks_like(Document::open("/dev/fd/" + std::to_string(ends[0])).page(0).pixels, pixels_of(file), 0));
  close(ends[0]);
}

TEST(Document, SaysWhyAPathDoesNotOpen) {
  EXPECT_EQ(open_error(testing::TempDir() + "no such folder/a.jpg"), ENOENT);
  EXPECT_EQ(open_error(testing::TempDir()), EISDIR);
}

TEST(Document, StopsReadingAnEndlessFileThatIsNoPicture) { EXPECT_THROW(Document::open("/dev/zero"), DecodeError); }

TEST(Document, NamesFilesThatAreNoPictures) {
  EXPECT_EQ(error_of("").kind, Kind::Empty);
  EXPECT_EQ(error_of("2 + 3 PRINT").kind, Kind::NotAPicture);
  EXPECT_EQ(error_of("GIF89a....").kind, Kind::UnsupportedFormat);
  EXPECT_EQ(error_of("GIF89a....").format, "GIF");
  EXPECT_EQ(error_of("\0\0\0 ftypisom"s).format, "MP4");
  EXPECT_EQ(error_of("<?xml version=\"1.0\"?>\n<svg/>").format, "SVG");
  EXPECT_EQ(error_of("PK\3\4\0%PDF-1.4"s).format, "ZIP");
}

TEST(Document, DoesNotTakeAProgramForAPicture) {
  EXPECT_FALSE(detect_format("BMI = 70 / 3 ; BMI PRINT"));
  EXPECT_FALSE(detect_format("1 + 2 # as in %PDF-1.4"));
  EXPECT_EQ(detect_format("\xEF\xBB\xBF%PDF-1.4"), Format::Pdf);
}

TEST(Document, AdmitsExactlyTheLimit) {
  const std::string file = jpeg_of(quarters({96, 64}));
  EXPECT_EQ(Document::from_bytes(file).page(0, {.max_pixels = 96 * 64}).pixels.cols, 96);
  EXPECT_EQ(error_of(file, {.max_pixels = 96 * 64 - 1}).kind, Kind::TooLarge);
}

TEST(Document, ThrowsForAPageThatDoesNotExist) {
  EXPECT_THROW(Document::from_bytes(jpeg_of(quarters())).page(1), std::out_of_range);
}

TEST(Module, ThatIsMissingIsNamed) {
  try {
    module_symbol("absent", "anything");
    FAIL();
  } catch (const ModuleError& error) {
    EXPECT_EQ(error.file, "shapelang-absent.so");
  }
}

}  // namespace
}  // namespace shapelang::vision

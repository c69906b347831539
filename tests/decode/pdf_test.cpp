#include <unistd.h>

#include <fstream>
#include <future>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "tests/decode/fixtures.hpp"

namespace shapelang::vision {
namespace {

std::string stream_of(const std::string& entries, const std::string& data) {
  return "<< " + entries + " /Length " + std::to_string(data.size()) + " >>\nstream\n" + data + "\nendstream";
}

// The colours of `quarters` on 2 by 1 inches.
const std::string kVectorQuarters =
    ".51 .157 .784 rg 0 36 72 36 re f .078 .588 .235 rg 72 36 72 36 re f 0 g 0 0 72 36 re f";
const std::string kSmallPage = "/MediaBox [0 0 144 72]";

struct PdfParts {
  std::vector<std::string> pages{kSmallPage};  ///< The entries of each.
  std::string content = kVectorQuarters;
  std::string image = "null";  ///< The content knows it as /Scan.
  std::string trailer;
};

std::string pdf_of(const PdfParts& parts) {
  std::vector<std::string> objects{"<< /Type /Catalog /Pages 2 0 R >>", "", stream_of("", parts.content), parts.image};
  std::string kids;
  for (const std::string& page : parts.pages) {
    objects.push_back("<< /Type /Page /Parent 2 0 R /Contents 3 0 R /Resources << /XObject << /Scan 4 0 R >> >> " +
                      page + " >>");
    kids += std::to_string(objects.size()) + " 0 R ";
  }
  objects[1] = "<< /Type /Pages /Count " + std::to_string(parts.pages.size()) + " /Kids [" + kids + "] >>";

  const std::string count = std::to_string(objects.size() + 1);
  std::string file = "%PDF-1.4\n";
  std::string table = "xref\n0 " + count + "\n0000000000 65535 f \n";
  for (std::size_t index = 0; index < objects.size(); ++index) {
    table += std::to_string(10'000'000'000 + file.size()).substr(1) + " 00000 n \n";
    file += std::to_string(index + 1) + " 0 obj\n" + objects[index] + "\nendobj\n";
  }
  return file + table + "trailer\n<< /Size " + count + " /Root 1 0 R " + parts.trailer + " >>\nstartxref\n" +
         std::to_string(file.size()) + "\n%%EOF\n";
}

PdfParts scan_of(const std::string& size) {
  return {.content = "144 0 0 72 0 0 cm /Scan Do",
          .image = stream_of("/Subtype /Image /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode " + size,
                             jpeg_of(quarters()))};
}

TEST(Pdf, DrawsVectorsAndScans) {
  EXPECT_TRUE(looks_like(pixels_of(pdf_of({})), quarters({600, 300})));
  EXPECT_TRUE(looks_like(pixels_of(pdf_of(scan_of("/Width 96 /Height 64"))), quarters({600, 300})));
}

/// Small enough that the scan of 96 by 64 pixels is taken as it is.
const DecodeOptions kSmallScans{.min_long_side = 90};

PdfParts whole_page_scan(const std::string& content, const std::string& page = "/MediaBox [0 0 144 96]") {
  PdfParts parts = scan_of("/Width 96 /Height 64");
  parts.pages = {page};
  parts.content = content;
  return parts;
}

TEST(Pdf, TakesAScannersJpegAsItIsAndTurnsItAsPopplerWould) {
  const std::string wide = "/MediaBox [0 0 144 96]";
  const std::string tall = "/MediaBox [0 0 96 144]";
  const std::vector<std::pair<std::string, std::string>> placements{{"144 0 0 96 0 0", wide},
                                                                    {"-144 0 0 96 144 0", wide},
                                                                    {"144 0 0 -96 0 96", wide},
                                                                    {"0 144 -96 0 96 0", tall},
                                                                    {"0 144 96 0 0 0", tall}};
  for (const auto& [matrix, box] : placements) {
    for (const char* rotation : {"", " /Rotate 90", " /Rotate 180", " /Rotate -90"}) {
      const std::string content = "q " + matrix + " cm /Scan Do Q BT 3 Tr (searchable) Tj ET";
      const Document document = Document::from_bytes(pdf_of(whole_page_scan(content, box + rotation)));
      const Picture taken = document.page(0, kSmallScans);
      const Picture drawn = document.page(0, {.full_size = true});
      EXPECT_EQ(taken.pixels.total(), 96 * 64);
      EXPECT_EQ(taken.shown_size, drawn.shown_size);
      cv::Mat small;
      cv::resize(drawn.pixels, small, taken.pixels.size());
      EXPECT_TRUE(looks_like(taken.pixels, small)) << matrix << rotation;
    }
  }
}

TEST(Pdf, DrawsAScanThatHasAnythingElseOnItsPage) {
  const std::string scan = "q 144 0 0 96 0 0 cm /Scan Do Q ";
  for (const PdfParts& parts : {whole_page_scan(scan + "0 0 144 96 re f"), whole_page_scan(scan + "BT (a note) Tj ET"),
                                whole_page_scan("0 0 72 96 re W n " + scan), whole_page_scan(scan + scan),
                                whole_page_scan(scan, "/MediaBox [0 0 144 96] /CropBox [0 0 120 80]"),
                                whole_page_scan(scan, "/MediaBox [0 0 144 96] /Annots [<< /Subtype /Ink >>]")}) {
    EXPECT_NE(Document::from_bytes(pdf_of(parts)).page(0, kSmallScans).pixels.cols, 96) << parts.content;
  }
}

Picture page_with(const std::string& jpeg) {
  PdfParts parts = whole_page_scan("144 0 0 96 0 0 cm /Scan Do");
  parts.image = stream_of(
      "/Subtype /Image /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode /Width 96 /Height 64", jpeg);
  return Document::from_bytes(pdf_of(parts)).page(0, kSmallScans);
}

TEST(Pdf, TakesAFeedersHeightFromThePage) {
  for (const int placeholder : {0, 3508, 65'535}) {
    for (const int at_end : {0, 64}) {
      const std::string jpeg = with_placeholder_height(jpeg_of(quarters()), placeholder, at_end);
      EXPECT_TRUE(looks_like(page_with(jpeg).pixels, quarters())) << placeholder << ' ' << at_end;
    }
  }
}

TEST(Pdf, DrawsAScanWhoseJpegOnlyPopplerOpens) {
  const cv::Mat drawn = page_with("\r\n" + jpeg_of(quarters())).pixels;
  EXPECT_GT(drawn.cols, 96);
  EXPECT_TRUE(looks_like(drawn, quarters(drawn.size())));
}

TEST(Pdf, RefusesAScanWhoseJpegIsCutOff) {
  PdfParts parts = whole_page_scan("144 0 0 96 0 0 cm /Scan Do");
  parts.image = stream_of("/Subtype /Image /ColorSpace /DeviceRGB /Filter [/DCTDecode] /Width 96 /Height 64",
                          first_half(jpeg_of(noisy_quarters())));
  EXPECT_EQ(error_of(pdf_of(parts), kSmallScans).kind, Kind::CutOff);
}

TEST(Pdf, TurnsAndCropsPagesAsAViewerDoes) {
  const std::string file = pdf_of({.pages = {kSmallPage + " /Rotate 90", kSmallPage + " /Rotate 180",
                                             "/MediaBox [-50 -50 500 500] /CropBox [0 0 144 72]"}});
  EXPECT_TRUE(looks_like(pixels_of(file, 0), stored_for(quarters({600, 300}), 8)));
  EXPECT_TRUE(looks_like(pixels_of(file, 1), stored_for(quarters({600, 300}), 3)));
  EXPECT_TRUE(looks_like(pixels_of(file, 2), quarters({600, 300})));
}

TEST(Pdf, DrawsPaperSmallerUnlessAskedNotTo) {
  const Document document = Document::from_bytes(pdf_of({.pages = {"/MediaBox [0 0 612 792]"}}));
  EXPECT_EQ(document.page(0).pixels.rows, 2340);
  EXPECT_EQ(document.page(0).shown_size, cv::Size(2550, 3300));
  EXPECT_EQ(document.page(0, {.full_size = true}).pixels.size(), cv::Size(2550, 3300));
}

TEST(Pdf, OpensAPhotoWrappedAtOnePointAPixel) {
  EXPECT_EQ(pixels_of(pdf_of({.pages = {"/MediaBox [0 0 4032 3024]"}})).cols, 2340);
}

TEST(Pdf, ServesManyThreadsAtOnce) {
  const Document document = Document::from_bytes(pdf_of({.pages = std::vector(8, kSmallPage)}));
  std::vector<std::future<Picture>> pages(8);
  for (int page = 0; page < 8; ++page) pages[page] = std::async([&, page] { return document.page(page); });
  for (std::future<Picture>& page : pages) EXPECT_TRUE(looks_like(page.get().pixels, quarters({600, 300})));
}

TEST(Pdf, RefusesAHugePageAndOpensTheOthers) {
  const std::string file = pdf_of({.pages = {"/MediaBox [0 0 14400 14400]", kSmallPage}});
  EXPECT_EQ(error_of(file).kind, Kind::TooLarge);
  EXPECT_TRUE(looks_like(pixels_of(file, 1), quarters({600, 300})));
  EXPECT_EQ(error_of(pdf_of({.pages = {"/MediaBox [0 0 999999999999 999999999999]"}})).kind, Kind::TooLarge);
}

TEST(Pdf, RefusesAHugeImageOnASmallPage) {
  const DecodeError error = error_of(pdf_of(scan_of("/Height\n50000/Width 60000")));
  EXPECT_EQ(error.kind, Kind::TooLarge);
  EXPECT_EQ(error.width, 60'000);
  EXPECT_EQ(error.height, 50'000);
}

TEST(Pdf, FindsAHugeImageWhereverItLiesInALongFile) {
  // The file is searched in stretches of 4 MiB, and this puts the dictionary across the end of the first.
  PdfParts parts = scan_of("/Width 60000 /Height 50000");
  const std::size_t height_at = pdf_of(parts).find("/Height");
  for (const std::size_t shift : {0, 8, 16, 24}) {
    parts.content.resize(scan_of("").content.size() + (std::size_t{4} << 20U) - height_at - shift, ' ');
    EXPECT_EQ(error_of(pdf_of(parts)).kind, Kind::TooLarge) << shift;
  }
}

TEST(Pdf, ReadsAMappedFileAgainAfterItsMemoryIsHandedBack) {
  const std::string file = pdf_of({.content = std::string(std::size_t{33} << 20U, ' ') + kVectorQuarters});
  const std::string path = testing::TempDir() + "shapelang-" + std::to_string(getpid()) + ".pdf";
  std::ofstream(path, std::ios::binary) << file;
  const Document document = Document::open(path);
  std::filesystem::remove(path);
  EXPECT_TRUE(looks_like(document.page(0).pixels, quarters({600, 300})));
  std::string bytes;
  document.for_each_stretch([&](std::string_view stretch) { bytes += stretch; });
  EXPECT_TRUE(bytes == file);
}

TEST(Pdf, NamesWhatIsWrong) {
  EXPECT_EQ(error_of(first_half(pdf_of({}))).kind, Kind::CutOff);
  EXPECT_EQ(error_of(pdf_of({}) + "9 0 obj\n<< /An /Edit").kind, Kind::CutOff);
  EXPECT_EQ(error_of("%PDF-1.4\nnothing\n%%EOF\n").kind, Kind::Damaged);
  const std::string key = "(" + std::string(32, 'k') + ")";
  const std::string locked =
      "/ID [(a) (a)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O " + key + " /U " + key + " >>";
  EXPECT_EQ(error_of(pdf_of({.trailer = locked})).kind, Kind::Encrypted);
}

}  // namespace
}  // namespace shapelang::vision

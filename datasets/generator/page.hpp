#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>
#include <vector>

#include "datasets/generator/figures.hpp"
#include "datasets/generator/programs.hpp"

namespace shapelang::datasets {

/// Something on a page that a reader must notice.
struct Truth {
  cv::Rect2f box;
  std::optional<vision::Design> look;  ///< None for writing and other marks that are no figures.
  int row = 0;
};

struct Page {
  cv::Mat3b picture;
  std::vector<Truth> truths;  ///< The figures among them are in reading order.
  float unit = 0;             ///< The usual size of a figure, in pixels.
};

struct PageOptions {
  vision::Alphabet alphabet = vision::Alphabet::Inscribed;
  Tool tool = Tool::Hand;
  float unit = 110;              ///< The usual size of a figure, in pixels.
  float margin = 0.6F;           ///< Blank paper round the program, in figure sizes.
  float stray_marks = 0;         ///< The chance of an unreadable mark before each figure.
  float wrong_outlines = 0.02F;  ///< The chance that an inscribed glyph gets an outline other than its own.
  bool clutter = true;           ///< Titles, show-through, holes, red marks and things on the sheet.
  bool photographed = true;      ///< Otherwise flat, evenly lit and sharp, as a screenshot is.
};

Page make_page(const Rows& rows, const PageOptions& options, const Materials& materials, Random& random);

/// A blank page, writing, a table or a jumble of things: nothing to read.
Page make_page_without_program(float unit, const Materials& materials, Random& random);

/// Mostly hands, some rulers and printers, and for plain figures a little cut-out card.
Tool random_tool(vision::Alphabet alphabet, Random& random);

}  // namespace shapelang::datasets

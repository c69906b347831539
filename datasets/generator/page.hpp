#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>
#include <vector>

#include "datasets/generator/figures.hpp"
#include "datasets/generator/programs.hpp"

namespace shapelang::datasets {

/// Something on a page that a reader must notice.
struct Truth {
  enum class Kind : std::uint8_t {
    Figure,
    CrossedOut,
    RubbedOut,
    Unreadable,  ///< Stands in a row, and is no figure.
    Writing,
    Clutter,  ///< A hole, a thing on the sheet, a teacher's mark, a block of print.
  };
  Kind kind = Kind::Writing;
  cv::Rect2f box;
  bool is_framed = false;  ///< It is on a card, or in a slot on a screen.
  Stroke extent;           ///< The convex outline of its ink.
  int row = 0;
  // The rest is for figures alone.
  std::optional<vision::Design> look;
  std::string token;           ///< A whole number where the design is its first digit's.
  std::string inscription;     ///< As `DrawnFigure`'s.
  cv::Rect2f inscription_box;  ///< Empty if it has none.
  /// The layers of its inscription, where the picture has them. For a photographed figure, all of it.
  Artwork written;
  bool in_key_color = true;
};

struct Page {
  cv::Mat3b picture;
  std::vector<Truth> truths;  ///< The figures among them are in reading order.
  Sketch ink;                 ///< The strokes of the program, whether or not they can be read.
  float unit = 0;             ///< The usual size of a figure, in pixels.
};

struct PageOptions {
  vision::Alphabet alphabet = vision::Alphabet::Inscribed;
  Tool tool = Tool::Hand;
  float unit = 110;            ///< The usual size of a figure, in pixels.
  float margin = 0.6F;         ///< Blank paper round the program, in figure sizes.
  float stray_marks = 0;       ///< The chance of an unreadable mark before each figure.
  float bare_glyphs = 0;       ///< The chance that an operator or a keyword has no outline. A digit has a fifth of it.
  float corrected_glyphs = 0;  ///< The share of `?` figures that hold a glyph which the pupil has corrected.
  float replacements = 0;      ///< The chance that a figure is drawn over or under a crossed-out first try.
  float wide_gaps = 0;         ///< The chance of a gap of a figure or more after each.
  float wrong_outlines = 0.02F;  ///< The chance that an inscribed glyph gets an outline other than its own.
  bool clutter = true;           ///< Titles, show-through, holes, red marks and things on the sheet.
  bool photographed = true;      ///< Otherwise flat, evenly lit and sharp, as a screenshot is.
  bool legible = false;          ///< No hairlines, careless outlines, or specks and ruling that could pass for ink.
  bool clear_glyphs = false;     ///< The outlines may be careless, but what is in them is not.
  Habits habits;
};

struct Composition;

/// Draws the figures and lays them out, with no paper or camera yet.
Composition compose(const Rows& rows, const PageOptions& options, const Materials& materials, Random& random);

Page make_page(const Rows& rows, const PageOptions& options, const Materials& materials, Random& random);

/// A blank page, writing, a table or a jumble of things: nothing to read.
Page make_page_without_program(float unit, const Materials& materials, Random& random);

/// Mostly hands, some rulers and printers, and for plain figures a little cut-out card.
Tool random_tool(vision::Alphabet alphabet, Random& random);

}  // namespace shapelang::datasets

#pragma once

#include "datasets/generator/figures.hpp"

namespace shapelang::datasets {

/// Makes what else is found on a page. Everything is centred, and measured in figure sizes.
class Clutter {
 public:
  Clutter(const Materials& materials, Random& random) : materials_(materials), random_(random) {}

  /// A word or number, with capitals one unit tall.
  Artwork word(const Style& style);
  /// A short word in separate letters, one unit tall.
  Artwork title(std::string_view writer, const Pen& pen);
  /// What might stand in a row and is no figure: a doodle, a bare digit.
  Artwork stray_mark(const Style& style);
  /// A row's number, with or without a full stop or a bracket. Its digits are one unit tall.
  Artwork row_number(int number, std::string_view ending, const Style& style);
  /// A level arrow, one unit long.
  Artwork arrow(const Pen& pen);
  /// The band that a highlighter leaves between two points.
  Artwork highlight(cv::Point2f from, cv::Point2f to);
  /// A tick, cross or ring in red.
  Artwork teachers_mark();
  /// The same, laid over a figure.
  Artwork marking_over(const cv::Rect2f& figure);
  /// The ends of other lines that meet a figure.
  Artwork stubs_at(const cv::Rect2f& figure, const Pen& pen);
  /// Lines of small print, at most this large.
  Artwork paragraph(cv::Size2f size);
  /// A child's picture, one unit across: a scribble, or an outline with smaller ones and lines in it and round it.
  Artwork drawing(const Pen& pen);
  /// A rubber, a coin, a pen: something that lies on the sheet.
  Artwork object();
  Artwork punch_hole();
  /// A speck, a smudge or a crease.
  Artwork blemish();

 private:
  const Materials& materials_;
  Random& random_;
};

}  // namespace shapelang::datasets

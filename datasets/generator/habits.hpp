#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>

namespace shapelang::datasets {

/// Something that pupils, teachers or cameras do, and that the key does not ask for.
enum class Habit : std::uint8_t {
  AnyOutline,    ///< Outlines have nothing to do with their glyphs.
  WholeNumbers,  ///< A number's digits share one outline.
  WideBoxes,     ///< A word's outline is long, whatever the size of the word.
  SmallLetters,
  Cramped,            ///< Digits close together, in a fat pen, in an outline that was not drawn to fit them.
  ContinentalDigits,  ///< A 1 with a long flag, a crossed 7, a 9 with a curled tail.
  SchoolSigns,        ///< `÷` and `:`.
  FeltTips,           ///< Each figure in a colour of its own.
  Crayon,
  DrawnOver,  ///< Lines gone over two or three times.
  Touching,
  ManyHands,  ///< Each figure by another writer and pen, some of them photographed, with stubs of other lines.
  CrossedOut,
  StruckRow,
  RubbedOut,
  RedMarks,  ///< A teacher's ticks, crosses and rings, on top of the figures.
  Cards,     ///< Printed cards on a table.
  Steep,     ///< Seen from low down.
  DimWebcam,
  Copier,  ///< Black and white, with no greys.
  Askew,
  Mirrored,
  Chalk,
  Careless,  ///< Hurried strokes in a pen that is dry, pale or out of focus.
  RowNumbers,
  Arrows,  ///< From each figure to the next.
  Highlighter,
  PatternedPaper,  ///< Isometric, music, handwriting or graph paper.
  Creased,         ///< Folded, crumpled or stained.
  UnevenSizes,     ///< Figures from under half the usual size to twice it.
  Decorated,       ///< A title or drawings, far larger than the figures.
  Wandering,       ///< Rows that rise and fall, with figures that lean and stand off the line.
  BoxedRows,       ///< A line drawn round each row.
};
using Habits = std::set<Habit>;

inline const std::map<std::string, Habit>& habit_names() {
  using enum Habit;
  static const std::map<std::string, Habit> names{{"any-outline", AnyOutline},
                                                  {"whole-numbers", WholeNumbers},
                                                  {"wide-boxes", WideBoxes},
                                                  {"continental-digits", ContinentalDigits},
                                                  {"small-letters", SmallLetters},
                                                  {"cramped", Cramped},
                                                  {"school-signs", SchoolSigns},
                                                  {"felt-tips", FeltTips},
                                                  {"crayon", Crayon},
                                                  {"drawn-over", DrawnOver},
                                                  {"touching", Touching},
                                                  {"many-hands", ManyHands},
                                                  {"crossed-out", CrossedOut},
                                                  {"struck-row", StruckRow},
                                                  {"rubbed-out", RubbedOut},
                                                  {"red-marks", RedMarks},
                                                  {"cards", Cards},
                                                  {"steep", Steep},
                                                  {"dim-webcam", DimWebcam},
                                                  {"copier", Copier},
                                                  {"askew", Askew},
                                                  {"mirrored", Mirrored},
                                                  {"chalk", Chalk},
                                                  {"careless", Careless},
                                                  {"row-numbers", RowNumbers},
                                                  {"arrows", Arrows},
                                                  {"highlighter", Highlighter},
                                                  {"patterned-paper", PatternedPaper},
                                                  {"creased", Creased},
                                                  {"uneven-sizes", UnevenSizes},
                                                  {"decorated", Decorated},
                                                  {"wandering", Wandering},
                                                  {"boxed-rows", BoxedRows}};
  return names;
}

}  // namespace shapelang::datasets

#pragma once

#include <cstddef>
#include <cstdint>
#include <opencv2/core/types.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "vision/alphabet.hpp"

namespace shapelang::vision {

/// The token of a figure-sized mark that cannot be read.
inline constexpr std::string_view kUnknownToken = "?";
/// As an alternative or a fix: the mark is no figure, and is left out.
inline constexpr std::string_view kNoToken = "none";

struct Alternative {
  std::string token;
  double confidence = 0;
};

struct Figure {
  std::string token;
  int row = 0;
  cv::Rect box;  ///< In the pixels of the picture that was read.
  Shape shape = Shape::Other;
  Color color = Color::Black;
  bool filled = false;
  std::optional<std::string> glyph;
  double confidence = 0;
  std::vector<Alternative> alternatives;  ///< Likeliest first.
  bool apart = false;                     ///< A wide gap parts it from the figure before it in its row.
  std::size_t offset = 0;                 ///< Where its token starts in `Reading::program`.
};

/// A reason not to trust a reading.
struct Doubt {
  enum class Kind : std::uint8_t {
    UnreadableMark,  ///< The figure's token is `?`.
    CloseCall,       ///< The figure's first alternative, which may be `kNoToken`, is nearly as likely.
    CutOff,          ///< The figure runs off the edge of the picture.
    UnclearRow,      ///< The figure stands between two rows.
    NeedsColor,      ///< Plain figures, and no purple or green on the page.
    WhichWayUp,      ///< The page reads about as well when turned.
    TooSmall,        ///< The figures have too few pixels.
    Blurred,
    TooManyFigures,  ///< More than `ReadOptions::max_figures`; none is read.
    Hidden,          ///< Glare, or something that lies on the page, may hide a figure.
  };
  Kind kind;
  std::optional<std::size_t> figure;  ///< An index into `Reading::figures`; none for a doubt about the whole page.
};

/// A mark like a figure that is no part of the program.
struct Ignored {
  enum class Reason : std::uint8_t {
    CrossedOut,  ///< Slashed, crossed or scribbled out, alone or with its row.
    RubbedOut,   ///< The faint trace that a rubber leaves.
    Stray,       ///< Among writing, or away from the rows.
  };
  cv::Rect box;  ///< In the pixels of the picture that was read.
  Reason reason = Reason::CrossedOut;
};

/// The name used in JSON.
std::string_view name_of(Ignored::Reason reason);

enum class Status : std::uint8_t { Ok, Unsure, Empty };

struct Reading {
  Status status = Status::Empty;  ///< `Unsure` exactly when there are doubts.
  std::vector<Figure> figures;    ///< In reading order.
  std::string program;            ///< Single spaces between tokens, a line break between rows.
  std::vector<Doubt> doubts;
  int quarter_turns = 0;  ///< How many clockwise quarter turns set the picture upright.
  bool mirrored = false;  ///< The picture is flipped left to right before it is turned.
  std::vector<Ignored> ignored;
  double risk = 0;  ///< The probability that the program as read, before any fix, is not the one that was drawn.
};

/// A person's word on what a figure is.
struct Fix {
  std::size_t figure = 0;  ///< An index into `Reading::figures`, as they were before any fix.
  std::string token;       ///< Anything that `is_token` accepts, or `kNoToken`.
};

/// Sets `program`, each figure's `offset` and `status` from the figures and doubts.
void spell_out(Reading& reading);

/// Applies the fixes and drops the doubts that they settle.
/// Throws std::invalid_argument for a figure that does not exist or a token that no figure stands for.
void apply_fixes(Reading& reading, std::span<const Fix> fixes);

/// The figure whose token holds this byte of `Reading::program`, or else the last one before it.
std::optional<std::size_t> figure_at(const Reading& reading, std::size_t offset);

}  // namespace shapelang::vision

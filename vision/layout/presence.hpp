#pragma once

#include <vector>

#include "vision/inference/network.hpp"
#include "vision/layout/mark.hpp"

namespace shapelang::vision {

struct PresenceOptions {
  float least_probability = 0.002F;  ///< Neither network alone may rule anything out.
  float least_score = 0.03F;
  float illegible_weight = 0.1F;
  float glyph_bonus = 0.25F;     ///< Added to the score of a mark with a glyph, against its rivals.
  float same_ink_share = 0.55F;  ///< Of one box inside another.
  float same_ink_overlap = 0.33F;
  float same_writing_share = 0.25F;  ///< Of one inscription inside another. Outlines may overlap, but not words.
  float sure_glyph = 0.8F;           ///< Marks that are this sure of different tokens are both kept,
  float least_neighbour = 0.03F;     ///< if the weaker has this presence by its look.
  int words_for_each_figure = 10;    ///< A page of writing has a few things like figures, such as circled numbers.
  float least_word_size = 0.45F;     ///< In figure sizes.
  float most_among_writing = 0.6F;
  float dash_clearance = 0.03F;  ///< In figure sizes. The program's ink this far from an outline on each side,
  float dash_reach = 0.7F;       ///< and this near,
  float dash_share = 0.5F;       ///< may be a minus, however little it looks like one.
};

/// By its own look: the detector and the classifier both have a say.
Presence presence_alone(const Mark& mark, const PresenceOptions& options = {});

/// Puts the likeliest marks first, and removes those that are only a part of another or the frame round it.
void keep_best_of_rivals(std::vector<Mark>& marks, const PresenceOptions& options = {});

/// A small network that judges each mark beside its neighbours. A stroke in a row is a figure, and the same stroke by
/// the page's edge is not.
class PresenceModel {
 public:
  explicit PresenceModel(std::string_view onnx, const PresenceOptions& options = {});

  /// The marks must be as `keep_best_of_rivals` leaves them, with their `presence_alone`.
  void weigh(std::vector<Mark>& marks);

 private:
  Network network_;
  PresenceOptions options_;
};

}  // namespace shapelang::vision

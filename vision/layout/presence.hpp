#pragma once

#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// Lengths are in figure sizes, and penalties in log odds.
struct PresenceOptions {
  float least_probability = 0.002F;  ///< Neither network alone may rule anything out.
  float least_score = 0.03F;
  float illegible_weight = 0.1F;
  float same_ink_share = 0.55F;  ///< Of one box inside another.
  float side_share = 0.3F;       ///< The same for a bracket that may be the side of its neighbour.
  float side_reach = 0.6F;       ///< A stroke this near to where an outline is open may close it,
  float side_chance = 0.02F;     ///< which is enough to question a syntax error, and too little to mend one unasked.
  float same_ink_overlap = 0.33F;
  float same_writing_share = 0.25F;  ///< Of one inscription inside another. Outlines may overlap, but not words.
  float foot_aspect = 3;             ///< A stroke this flat, right under or over a glyph, is its own or an underline.
  float foot_reach = 1.6F;           ///< In that figure's heights, about its middle.
  float near = 0.6F;  ///< A mark with no glyph could be a hole or a crease, the more so the farther it is from figures.
  float far = 3;
  float far_penalty = 7;
  float in_line_bonus = 2.5F;          ///< For a mark that stands level with a figure,
  float least_clarity_in_line = 0.5F;  ///< and looks like one of the page's alphabet.
  float sure = 0.99F;                  ///< Of a figure's presence,
  float sure_glyph = 0.8F;             ///< of its token,
  float sure_score = 0.6F;             ///< and of the detector's score.
  float plain_penalty = 3;             ///< Among inscribed figures, a plain one is as likely a coin, a hole or an edge.
  std::size_t fewest_figures = 3;  ///< Any busy picture has a spot or two like a figure, and few programs are so short.
  float few_penalty = 2;
  int words_for_each_figure = 10;  ///< A page of writing has a few things like figures, such as circled numbers.
  float most_among_writing = 0.6F;
};

/// By its own look: both networks have a say.
Presence presence_alone(const Mark& mark, const PresenceOptions& options = {});

/// Sets each mark's `presence` from its look and its neighbours, and removes the marks that are only a part of another
/// or the frame round it.
void weigh_presence(std::vector<Mark>& marks, const PresenceOptions& options = {});

}  // namespace shapelang::vision

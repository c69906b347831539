#include "vision/layout/mark.hpp"

#include "vision/image/boxes.hpp"

namespace shapelang::vision {

float usual_size(std::span<const Mark> marks) {
  // Weighted by size, so that a crowd of specks does not outvote a few real figures.
  std::vector<float> sizes;
  float remaining = 0;
  for (const Mark& mark : marks) {
    if (mark.was_drawn()) remaining += sizes.emplace_back(mark.size()) / 2;
  }
  std::ranges::sort(sizes);
  for (const float size : sizes) {
    remaining -= size;
    if (remaining <= 0) return size;
  }
  return 0;
}

const Mark* nearest_figure(const Mark& mark, std::span<const Mark> marks) {
  const Mark* nearest = nullptr;
  for (const Mark& other : marks) {
    if (&other == &mark || !other.was_drawn()) continue;
    if (nearest == nullptr || gap_between(mark.box, other.box) < gap_between(mark.box, nearest->box)) nearest = &other;
  }
  return nearest;
}

}  // namespace shapelang::vision

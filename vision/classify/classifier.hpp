#pragma once

#include <array>
#include <opencv2/dnn/dnn.hpp>
#include <optional>
#include <string_view>

#include "vision/classify/classes.hpp"
#include "vision/classify/geometry.hpp"

namespace shapelang::vision {

/// What one figure looks like, taken alone. Each array holds probabilities that sum to one.
struct Evidence {
  std::array<float, kContentCount> content{};
  std::array<float, kShapeCount> shape{};
  std::array<float, kColorCount> color{};
  std::array<float, 2> filled{};  ///< No, yes.
  std::array<float, 4> turn{};    ///< The clockwise quarter turns that would set a glyph upright.
  Geometry geometry;

  [[nodiscard]] float is_plain() const { return content[kPlainClass]; }
  [[nodiscard]] float is_figure() const { return 1 - content[kWritingClass] - content[kNothingClass]; }
  [[nodiscard]] float has_glyph() const { return is_figure() - is_plain(); }
  [[nodiscard]] float has(Shape wanted) const { return shape.at(static_cast<std::size_t>(wanted)); }
  [[nodiscard]] float has(Color wanted) const { return color.at(static_cast<std::size_t>(wanted)); }
  [[nodiscard]] Shape likeliest_shape() const;
  [[nodiscard]] Color likeliest_color() const;
};

class Classifier {
 public:
  explicit Classifier(std::string_view onnx);

  /// `paper` is a View's. A figure that is unclear at first is looked at again, in other poses.
  Evidence classify(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box, int quarter_turns);

 private:
  struct Pose {
    float zoom = 1;
    std::optional<int> flip;  ///< As `cv::flip` takes it.
    bool transposed = false;
  };

  Evidence look(const cv::Mat4b& crop, const Geometry& geometry);
  Evidence look_in_pose(const Patch& patch, Geometry geometry, const Pose& pose);

  cv::dnn::Net network_;
};

}  // namespace shapelang::vision

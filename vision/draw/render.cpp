#include "vision/draw/render.hpp"

#include <opencv2/imgproc.hpp>
#include <stdexcept>

#include "vision/modules/module.hpp"

namespace shapelang::vision {

const scene::Renderer& renderer() {
  return *reinterpret_cast<decltype(&scene::shapelang_renderer)>(module_symbol("cairo", "shapelang_renderer"))();
}

scene::Scene blank_page(Paper paper) {
  return paper == Paper::A4 ? scene::Scene{210 * kMillimeter, 297 * kMillimeter} : scene::Scene{612, 792};
}

cv::Mat blank_canvas(const scene::Scene& scene) {
  return {cv::Size(cvCeil(scene.width), cvCeil(scene.height)), CV_8UC4, cv::Scalar::all(255)};
}

void paste(const cv::Mat& picture, cv::Point top_left, cv::Mat& canvas) {
  if (picture.empty() || (picture.type() != CV_8UC3 && picture.type() != CV_8UC1)) {
    throw std::invalid_argument("a picture must be 8-bit BGR or grey");
  }
  cv::cvtColor(picture, canvas(cv::Rect(top_left, picture.size())),
               picture.channels() == 1 ? cv::COLOR_GRAY2BGRA : cv::COLOR_BGR2BGRA);
}

cv::Mat paint(const scene::Scene& scene, cv::Mat canvas) {
  renderer().paint(scene, canvas.data, static_cast<int>(canvas.step[0]));
  cv::cvtColor(canvas, canvas, cv::COLOR_BGRA2BGR);
  return canvas;
}

}  // namespace shapelang::vision

#include "vision/inference/weights.hpp"

#include <map>

// The assembler copies a file in at once; a C array of the same megabytes would take the compiler many seconds.
#define SHAPELANG_EMBED(name, extension)                   \
  asm("/* " SHAPELANG_MODEL_SUMS                           \
      " */\n"                                              \
      ".pushsection .rodata\n"                             \
      "shapelang_" #name                                   \
      "_begin:\n"                                          \
      ".incbin \"" SHAPELANG_MODEL_DIR "/" #name extension \
      "\"\n"                                               \
      "shapelang_" #name                                   \
      "_end:\n"                                            \
      ".popsection\n");                                    \
  extern "C" __attribute__((visibility("hidden"))) const char shapelang_##name##_begin[], shapelang_##name##_end[]

// NOLINTBEGIN(modernize-avoid-c-arrays): the symbols have no size to give a std::array.
SHAPELANG_EMBED(detector, ".onnx");
SHAPELANG_EMBED(marks, ".onnx");
SHAPELANG_EMBED(inscriptions, ".onnx");
SHAPELANG_EMBED(masked_inscriptions, ".onnx");
SHAPELANG_EMBED(separator, ".onnx");
SHAPELANG_EMBED(shapes, ".onnx");
SHAPELANG_EMBED(presence, ".onnx");
SHAPELANG_EMBED(occlusion, ".onnx");
SHAPELANG_EMBED(risk, ".txt");
// NOLINTEND(modernize-avoid-c-arrays)

namespace shapelang::vision {

std::string_view built_in_weights(std::string_view file) {
  static const std::map<std::string_view, std::string_view> files{
      {"detector.onnx", {&shapelang_detector_begin[0], &shapelang_detector_end[0]}},
      {"marks.onnx", {&shapelang_marks_begin[0], &shapelang_marks_end[0]}},
      {"inscriptions.onnx", {&shapelang_inscriptions_begin[0], &shapelang_inscriptions_end[0]}},
      {"masked_inscriptions.onnx", {&shapelang_masked_inscriptions_begin[0], &shapelang_masked_inscriptions_end[0]}},
      {"separator.onnx", {&shapelang_separator_begin[0], &shapelang_separator_end[0]}},
      {"shapes.onnx", {&shapelang_shapes_begin[0], &shapelang_shapes_end[0]}},
      {"presence.onnx", {&shapelang_presence_begin[0], &shapelang_presence_end[0]}},
      {"occlusion.onnx", {&shapelang_occlusion_begin[0], &shapelang_occlusion_end[0]}},
      {"risk.txt", {&shapelang_risk_begin[0], &shapelang_risk_end[0]}},
  };
  return files.at(file);
}

}  // namespace shapelang::vision

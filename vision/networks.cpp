#include "vision/networks.hpp"

// The assembler copies a file in at once; a C array of the same megabytes would take the compiler many seconds.
#define SHAPELANG_EMBED(name)                    \
  asm("/* " SHAPELANG_MODEL_SUMS                 \
      " */\n"                                    \
      ".pushsection .rodata\n"                   \
      "shapelang_" #name                         \
      "_begin:\n"                                \
      ".incbin \"" SHAPELANG_MODEL_DIR "/" #name \
      ".onnx\"\n"                                \
      "shapelang_" #name                         \
      "_end:\n"                                  \
      ".popsection\n");                          \
  extern "C" __attribute__((visibility("hidden"))) const char shapelang_##name##_begin[], shapelang_##name##_end[]

SHAPELANG_EMBED(detector);    // NOLINT(modernize-avoid-c-arrays): the symbols have no size to give a std::array.
SHAPELANG_EMBED(classifier);  // NOLINT(modernize-avoid-c-arrays)

namespace shapelang::vision {

std::string_view detector_weights() { return {&shapelang_detector_begin[0], &shapelang_detector_end[0]}; }

std::string_view classifier_weights() { return {&shapelang_classifier_begin[0], &shapelang_classifier_end[0]}; }

}  // namespace shapelang::vision

shapelang_library(
  vision
  SOURCES alphabet.cpp
          inspection.cpp
          network.cpp
          quantile.cpp
          reader.cpp
          reading.cpp
          recognizer.cpp
          stages.cpp
          weights.cpp
          classify/classifier.cpp
          classify/corners.cpp
          classify/geometry.cpp
          classify/patch.cpp
          classify/tokens.cpp
          layout/choices.cpp
          layout/conformity.cpp
          layout/decoder.cpp
          layout/mark.cpp
          layout/orientation.cpp
          layout/page.cpp
          layout/plausibility.cpp
          layout/presence.cpp
          layout/risk.cpp
          layout/rows.cpp
          segment/deskew.cpp
          segment/detector.cpp
          segment/polarity.cpp
          segment/ruling.cpp
          segment/segmenter.cpp
          segment/unexplained.cpp
          segment/view.cpp
  PUBLIC shapelang::opencv
  PRIVATE shapelang::lang)

# The checksums are on the command line for compiler caches, which do not see what the assembler includes.
set(models ${PROJECT_SOURCE_DIR}/models)
set(sums)
foreach(weights detector.onnx marks.onnx inscriptions.onnx shapes.onnx risk.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${models}/${weights})
  file(SHA1 ${models}/${weights} sum)
  string(APPEND sums ${sum})
endforeach()
set_source_files_properties(
  weights.cpp PROPERTIES COMPILE_DEFINITIONS "SHAPELANG_MODEL_DIR=\"${models}\";SHAPELANG_MODEL_SUMS=\"${sums}\"")

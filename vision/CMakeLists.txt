shapelang_library(
  vision
  SOURCES alphabet.cpp
          classify/classifier.cpp
          classify/corners.cpp
          classify/geometry.cpp
          classify/occlusion.cpp
          classify/patch.cpp
          classify/separator.cpp
          classify/tokens.cpp
          image/quantile.cpp
          image/resize.cpp
          inference/network.cpp
          inference/weights.cpp
          layout/choices.cpp
          layout/clustering.cpp
          layout/conformity.cpp
          layout/decoder.cpp
          layout/insertions.cpp
          layout/leveller.cpp
          layout/mark.cpp
          layout/orientation.cpp
          layout/page.cpp
          layout/plausibility.cpp
          layout/presence.cpp
          layout/presence_features.cpp
          layout/risk.cpp
          layout/rows.cpp
          pipeline/inspection.cpp
          pipeline/reader.cpp
          pipeline/recognizer.cpp
          pipeline/stages.cpp
          reading.cpp
          segment/deskew.cpp
          segment/detector.cpp
          segment/polarity.cpp
          segment/ruling.cpp
          segment/segmenter.cpp
          segment/streaks.cpp
          segment/unexplained.cpp
          segment/view.cpp
  PUBLIC shapelang::opencv
  PRIVATE shapelang::lang)

# The checksums are on the command line for compiler caches, which do not see what the assembler includes.
set(models ${PROJECT_SOURCE_DIR}/models)
set(sums)
foreach(weights detector.onnx marks.onnx inscriptions.onnx masked_inscriptions.onnx separator.onnx shapes.onnx
                presence.onnx occlusion.onnx risk.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${models}/${weights})
  file(SHA1 ${models}/${weights} sum)
  string(APPEND sums ${sum})
endforeach()
set_source_files_properties(
  inference/weights.cpp
  PROPERTIES COMPILE_DEFINITIONS "SHAPELANG_MODEL_DIR=\"${models}\";SHAPELANG_MODEL_SUMS=\"${sums}\"")

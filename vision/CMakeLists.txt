shapelang_library(
  vision
  SOURCES alphabet.cpp
          networks.cpp
          quantile.cpp
          reader.cpp
          reading.cpp
          stages.cpp
          classify/classifier.cpp
          classify/corners.cpp
          classify/geometry.cpp
          classify/patch.cpp
          layout/choices.cpp
          layout/conformity.cpp
          layout/decoder.cpp
          layout/mark.cpp
          layout/orientation.cpp
          layout/page.cpp
          layout/presence.cpp
          layout/rows.cpp
          segment/detector.cpp
          segment/leftovers.cpp
          segment/levelled.cpp
          segment/ruling.cpp
          segment/segmenter.cpp
          segment/view.cpp
  PUBLIC shapelang::opencv
  PRIVATE shapelang::lang)

# The checksums are on the command line for compiler caches, which do not see what the assembler includes.
set(models ${PROJECT_SOURCE_DIR}/models)
set(weights ${models}/detector.onnx ${models}/classifier.onnx)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${weights})
file(SHA1 ${models}/detector.onnx detector_sum)
file(SHA1 ${models}/classifier.onnx classifier_sum)
set_source_files_properties(
  networks.cpp PROPERTIES COMPILE_DEFINITIONS
                          "SHAPELANG_MODEL_DIR=\"${models}\";SHAPELANG_MODEL_SUMS=\"${detector_sum}${classifier_sum}\"")

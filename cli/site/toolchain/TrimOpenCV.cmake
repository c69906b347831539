# Runs in OpenCV's own build, and leaves out what the reader never calls. That saves much of the build, and every
# phone downloads less. If the reader comes to need more, the linker or the loading of the weights names it.

# Its own code draws thousands of warnings from this compiler.
add_compile_options(-w)

# The generator of code is the system's, of the same release as the library.
add_executable(protobuf::protoc IMPORTED GLOBAL)
set_target_properties(protobuf::protoc PROPERTIES IMPORTED_LOCATION /usr/bin/protoc)

# A layer's class, and its file in modules/dnn/src/layers.
set(shapelang_layers
    Blank:blank_layer Concat:concat_layer Const:const_layer Convolution:convolution_layer Flatten:flatten_layer
    Gemm:gemm_layer InnerProduct:fully_connected_layer NaryEltwise:nary_eltwise_layers Padding:padding_layer
    Permute:permute_layer Pooling:pooling_layer ReLU:elementwise_layers Reshape:reshape_layer Resize:resize_layer)

# Leaves out the target's files that match, but for those that match the exception too.
function(shapelang_leave_out target pattern exception)
  get_target_property(files ${target} SOURCES)
  list(FILTER files INCLUDE REGEX "${pattern}")
  list(FILTER files EXCLUDE REGEX "${exception}")
  set_source_files_properties(${files} TARGET_DIRECTORY ${target} PROPERTIES HEADER_FILE_ONLY ON)
endfunction()

function(shapelang_choose_layers)
  list(TRANSFORM shapelang_layers REPLACE ":.*" "" OUTPUT_VARIABLE classes)
  list(TRANSFORM shapelang_layers REPLACE ".*:" "" OUTPUT_VARIABLE files)
  list(JOIN classes | classes)
  list(JOIN files | files)
  shapelang_leave_out(opencv_dnn "/src/(layers/[^/]+|init)[.]cpp$" "/(${files}|layers_common|not_implemented_layer)[.]")

  file(READ modules/dnn/src/init.cpp table)
  string(REGEX REPLACE "CV_DNN_REGISTER_LAYER_CLASS(.[A-Za-z0-9]+, *(${classes})Layer[)])" "KEPT\\1" table "${table}")
  string(REGEX REPLACE "CV_DNN_REGISTER_LAYER_CLASS[^\n]+" "" table "${table}")
  string(REPLACE KEPT CV_DNN_REGISTER_LAYER_CLASS table "${table}")
  file(CONFIGURE OUTPUT chosen_layers.cpp CONTENT "${table}" @ONLY)
  target_sources(opencv_dnn PRIVATE ${CMAKE_BINARY_DIR}/chosen_layers.cpp)
  target_include_directories(opencv_dnn PRIVATE modules/dnn/src)
endfunction()

# OpenCV's WebAssembly vectors round a half up, where every processor's go to the even number. The pixels that the
# networks see would then differ from the program's, and so would some close readings.
function(shapelang_round_to_even)
  set(header opencv2/core/hal/intrin_wasm.hpp)
  file(READ modules/core/include/${header} code)
  string(REPLACE "wasm_f32x4_add(a.val, h)" "wasm_f32x4_nearest(a.val)" code "${code}")
  file(CONFIGURE OUTPUT even/${header} CONTENT "${code}" @ONLY)
  set_source_files_properties(
    modules/core/src/arithm.dispatch.cpp modules/core/src/convert_scale.dispatch.cpp modules/imgproc/src/resize.cpp
    TARGET_DIRECTORY opencv_core opencv_imgproc PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_BINARY_DIR}/even)
endfunction()

function(shapelang_trim_opencv)
  shapelang_choose_layers()
  shapelang_round_to_even()
  shapelang_leave_out(opencv_dnn "/(caffe|darknet|int8layers|tensorflow|tflite|torch|vkcom)/|/(model|nms)[.]|[.]pb[.]cc"
                      onnx)
  string(JOIN | unused accum bilateral_filter blend canny clahe colormap corner distransform emd featureselect floodfill
         gabor generalized_hough grabcut histogram hough intelligent_scissors linefit lsd min_enclosing_triangle
         phasecorr segmentation spatialgradient stackblur subdivision2d)
  shapelang_leave_out(opencv_imgproc "/src/(${unused})[^/]*[.]cpp$" "^$")
  string(JOIN | unused async batch_distance bindings_utils command_line_parser conjugate_gradient directx
         downhill_simplex kmeans lda lpsolver pca va_intel)
  shapelang_leave_out(opencv_core "/src/(${unused})[.]cpp$" "^$")

  # All else is compiled for size. The reader spends its time in these.
  file(GLOB kernels modules/dnn/src/layers/cpu_kernels/conv*.cpp modules/dnn/src/layers/cpu_kernels/fast_gemm.cpp)
  set_source_files_properties(${kernels} TARGET_DIRECTORY opencv_dnn PROPERTIES COMPILE_OPTIONS -O3
                                                                                SKIP_PRECOMPILE_HEADERS ON)
  target_precompile_headers(opencv_dnn PRIVATE <opencv2/core.hpp> <opencv2/imgproc.hpp> <fstream> <iostream> <map> <set>)
endfunction()
cmake_language(DEFER CALL shapelang_trim_opencv)

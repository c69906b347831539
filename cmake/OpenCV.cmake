# shapelang::opencv is the part of OpenCV that the product uses: core, imgproc and dnn.

find_package(OpenCV 4.6 REQUIRED COMPONENTS core imgproc dnn)

add_library(shapelang_opencv INTERFACE)
add_library(shapelang::opencv ALIAS shapelang_opencv)
set_target_properties(shapelang_opencv PROPERTIES EXPORT_NAME opencv)
target_link_libraries(shapelang_opencv INTERFACE opencv_dnn opencv_imgproc opencv_core)

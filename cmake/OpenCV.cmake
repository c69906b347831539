# shapelang::opencv is the part of OpenCV that the product uses: core, imgproc and dnn.
#
# Loading them as shared libraries is most of the program's start-up time, and brings in a BLAS whose threads spin on
# every core. So an executable with the property SHAPELANG_STATIC_OPENCV gets the static archives where they link.
# It must use no other part of OpenCV, or it would hold two copies of core.

option(SHAPELANG_STATIC_OPENCV "Link the program to OpenCV's static archives, where there are any" ON)

find_package(OpenCV 4.6 REQUIRED COMPONENTS core imgproc dnn)

# OpenCV's CMake package does not describe Debian's archives, so a trial link decides.
function(shapelang_find_static_opencv result)
  set(libraries)
  foreach(name opencv_dnn opencv_imgproc opencv_core protobuf lapack blas)
    find_library(SHAPELANG_ARCHIVE_${name} lib${name}.a PATH_SUFFIXES lapack blas)
    mark_as_advanced(SHAPELANG_ARCHIVE_${name})
    if(NOT SHAPELANG_ARCHIVE_${name})
      message(STATUS "No lib${name}.a: the program will load OpenCV's shared libraries, and start more slowly")
      return()
    endif()
    list(APPEND libraries ${SHAPELANG_ARCHIVE_${name}})
  endforeach()
  list(APPEND libraries gfortran tbb z -Wl,--gc-sections)

  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_INCLUDES ${OpenCV_INCLUDE_DIRS})
  set(CMAKE_REQUIRED_LIBRARIES ${libraries})
  check_cxx_source_compiles(
    "#include <opencv2/dnn/dnn.hpp>
     #include \"${CMAKE_CURRENT_FUNCTION_LIST_DIR}/no_opengl.cpp\"
     int main(int, char** arguments) { return cv::dnn::readNetFromONNX(arguments[1]).forward().rows; }"
    SHAPELANG_STATIC_OPENCV_LINKS)
  if(SHAPELANG_STATIC_OPENCV_LINKS)
    set(${result} ${libraries} PARENT_SCOPE)
  endif()
endfunction()

if(SHAPELANG_STATIC_OPENCV)
  shapelang_find_static_opencv(SHAPELANG_OPENCV_ARCHIVES)
endif()

add_library(shapelang_opencv INTERFACE)
add_library(shapelang::opencv ALIAS shapelang_opencv)
set_target_properties(shapelang_opencv PROPERTIES EXPORT_NAME opencv)
block()
  set(shared opencv_dnn opencv_imgproc opencv_core)
  if(SHAPELANG_OPENCV_ARCHIVES)
    set(wants_static "$<BOOL:$<TARGET_PROPERTY:SHAPELANG_STATIC_OPENCV>>")
    target_include_directories(shapelang_opencv SYSTEM INTERFACE "$<BUILD_INTERFACE:${OpenCV_INCLUDE_DIRS}>")
    target_sources(shapelang_opencv INTERFACE "$<BUILD_INTERFACE:$<${wants_static}:${CMAKE_CURRENT_LIST_DIR}/no_opengl.cpp>>")
    target_link_libraries(
      shapelang_opencv INTERFACE "$<BUILD_INTERFACE:$<${wants_static}:${SHAPELANG_OPENCV_ARCHIVES}>>"
                                 "$<BUILD_INTERFACE:$<$<NOT:${wants_static}>:${shared}>>" "$<INSTALL_INTERFACE:${shared}>")
  else()
    target_link_libraries(shapelang_opencv INTERFACE ${shared})
  endif()
endblock()

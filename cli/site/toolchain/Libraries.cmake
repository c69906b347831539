# For the build with Emscripten: finds what libraries.sh installed, and compiles with the same features as it did.

set(libraries /libraries)
list(APPEND CMAKE_FIND_ROOT_PATH ${libraries})
set(ENV{PKG_CONFIG_LIBDIR} ${libraries}/lib/pkgconfig)
set(SHAPELANG_STATIC_OPENCV OFF CACHE BOOL "" FORCE)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
include_directories(SYSTEM ${libraries}/include)
add_compile_options(-msimd128 -fwasm-exceptions)
add_link_options(-msimd128 -fwasm-exceptions)

find_package(Protobuf REQUIRED CONFIG) # OpenCV's package names it, but does not look for it.

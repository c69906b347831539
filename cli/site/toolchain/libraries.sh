#!/usr/bin/env bash
# Inside the toolchain: compiles the libraries that the site links to WebAssembly, from Debian's source packages, and
# installs them in /libraries. A build that was cut short goes on where it stopped.
set -euo pipefail

readonly prefix=/libraries
readonly flags='-msimd128 -fwasm-exceptions'
here=$(realpath "$(dirname "${BASH_SOURCE[0]}")")

# library PACKAGE [CMAKE OPTION...]
library() {
  local name=$1 work=$prefix/work/$1
  shift
  local recipe="$flags $*"
  [[ ! -e $prefix/$name.made || $(<"$prefix/$name.made") != "$recipe" ]] || return 0
  echo "Compiling $name to WebAssembly. This is done once." >&2
  if [[ ! -d $work/source ]]; then
    mkdir -p "$work/unpacking"
    (cd "$work" && apt-get source --quiet --download-only --tar-only "$name")
    tar --extract --file "$work"/*.orig.tar.?z --directory "$work/unpacking" --strip-components 1
    mv "$work/unpacking" "$work/source"
  fi
  emcmake cmake -S "$work/source" -B "$work/build" -G Ninja -Wno-dev --no-warn-unused-cli --log-level=WARNING \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_{C,CXX}_FLAGS="$flags" -DCMAKE_{C,CXX}_FLAGS_RELEASE='-Os -DNDEBUG' \
    -DCMAKE_INSTALL_PREFIX=$prefix -DCMAKE_FIND_ROOT_PATH=$prefix -DBUILD_SHARED_LIBS=OFF "$@"
  cmake --build "$work/build"
  cmake --install "$work/build" >/dev/null
  mkdir -p $prefix/licences
  cat "$work"/source/LICENSE* >"$prefix/licences/$name"
  echo "$recipe" >"$prefix/$name.made"
}

# These are only headers, so the system's own serve. The rest of /usr/include must stay out of Emscripten's sight.
mkdir -p $prefix/include
ln --symbolic --force --target-directory $prefix/include /usr/include/{boost,fast_float,fmt,nlohmann,spdlog,stb,toml++}

library utf8proc
library zlib -DZLIB_BUILD_EXAMPLES=OFF -DCMAKE_PROJECT_zlib_INCLUDE="$here/ZlibStatic.cmake"
library protobuf -Dprotobuf_{BUILD_TESTS,BUILD_PROTOC_BINARIES,WITH_ZLIB}=OFF
# OpenCV tries dozens of flags, and linking each trial would take minutes. The checksum has a changed file built again.
library opencv -DBUILD_LIST=core,imgproc,dnn -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
  -DCMAKE_PROJECT_OpenCV_INCLUDE="$here/TrimOpenCV.cmake" -DTRIM_CHECKSUM="$(cksum <"$here/TrimOpenCV.cmake")" \
  -DCV_ENABLE_INTRINSICS=ON -DCPU_{BASELINE,DISPATCH}= -DCV_TRACE=OFF -DENABLE_PIC=OFF \
  -DPROTOBUF_UPDATE_FILES=ON -DCMAKE_DISABLE_FIND_PACKAGE_Python{Interp,3}=ON \
  -DBUILD_{DOCS,EXAMPLES,JAVA,PERF_TESTS,PROTOBUF,TESTS,ZLIB,opencv_apps}=OFF \
  -DWITH_{1394,ADE,EIGEN,FFMPEG,FLATBUFFERS,GSTREAMER,GTK,IPP,ITT,JASPER,JPEG,LAPACK,OPENCL,OPENEXR}=OFF \
  -DWITH_{OPENJPEG,PNG,PTHREADS_PF,QUIRC,TIFF,V4L,VA,VA_INTEL,VTK,WEBP}=OFF

#!/usr/bin/env bash
# Installs whichever Debian packages a task lacks, and then does the task.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

usage() {
  cat <<'END'
Usage: ./make.sh TASK [CMAKE OPTION...]

  example    build build/shapelang and run the example picture
  test       build everything and run every test
  sanitize   the same under the address and undefined-behaviour sanitizers
  fuzz       build the fuzz targets in build-fuzz/tests
  lint       check the format and style of all C++, JavaScript, Python and shell code
  site       build the static site in build-site/site, and test it in Chromium and Firefox
  package    make the Debian packages, build/shapelang*.deb
  fresh      as root: try example, test and the packages on a new Debian 12 and 13, or on the releases named
  benchmark  measure speed and memory, the static site's too if it is built
  training   build the generator of pages, for models/train.sh
END
}

readonly build_packages=(
  cmake g++ gettext ninja-build pkg-config fonts-dejavu-core
  libcli11-dev libfmt-dev libspdlog-dev libutf8proc-dev nlohmann-json3-dev
  libopencv-dev gfortran libblas-dev liblapack-dev libprotobuf-dev
  libexif-dev libheif-dev libjpeg-dev liblcms2-dev libpng-dev libpoppler-cpp-dev libtiff-dev libwebp-dev
  libcairo2-dev libpango1.0-dev libavcodec-dev libavformat-dev libswscale-dev libsdl2-dev
  libmicrohttpd-dev libqpdf-dev libsqlite3-dev libtomlplusplus-dev libxlsxwriter-dev libminizip-dev libxxhash-dev libzxing-dev
  libarchive-dev libpugixml-dev libuchardet-dev libboost-dev libedit-dev
  libbenchmark-dev libgmock-dev libgtest-dev librapidcheck-dev
)
readonly window_test_packages=(imagemagick xdotool xvfb)
readonly packaging_packages=(dpkg-dev file)
# clang-tidy 22 does not search the system's headers, which makes it three times as fast as 19.
readonly lint_packages=(clang-format-19 clang-tidy-22 flake8 libstb-dev mypy python3-numpy shellcheck)
readonly site_packages=(ca-certificates chromium debootstrap firefox-esr poppler-utils)
readonly fuzz_packages=(clang-19 libclang-rt-19-dev llvm-19)  # The last names the functions in a report.
readonly benchmark_packages=(curl hyperfine libjpeg-turbo-progs lua5.4 python3 time xauth xvfb)
readonly training_packages=(
  libopenblas0-pthread opencv-doc procps python3-numpy python3-onnx python3-opencv python3-torch
  fonts-cantarell fonts-comic-neue fonts-crosextra-carlito fonts-dejavu-extra fonts-firacode fonts-freefont-ttf
  fonts-lato fonts-liberation2 fonts-open-sans fonts-quicksand fonts-roboto-unhinted fonts-sil-andika fonts-urw-base35
)

jobs=$(nproc)
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$jobs}
export CTEST_PARALLEL_LEVEL=${CTEST_PARALLEL_LEVEL:-$jobs}
export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}

install_missing() {
  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt-get. Going on as if it had its own versions of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Run this as root first: apt-get install ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install --yes --no-install-recommends --option DPkg::Lock::Timeout=300 "${missing[@]}"
}

# Node from anywhere else brings its own npm, which Debian's would fight with.
install_node_tools() {
  command -v npm >/dev/null || install_missing nodejs npm
  [[ tests/browser/node_modules/.package-lock.json -nt tests/browser/package-lock.json ]] ||
    (cd tests/browser && npm ci)
}

sources() {
  find cli cmake datasets docs lang models tests vision -name node_modules -prune -o -name "$1" -print0 | sort -z
}

lint() {
  { sources '*.cpp' && sources '*.hpp'; } | xargs -0 clang-format-19 --dry-run --Werror
  # Debian's interpreter, whatever comes first in PATH: it is the one that has these modules.
  sources '*.py' | xargs -0 /usr/bin/python3 -m flake8
  sources '*.py' | xargs -0 /usr/bin/python3 -m mypy --strict
  { sources '*.sh' && sources '*.bash'; } | xargs -0 shellcheck make.sh .ci/run
  (cd tests/browser && npm run --silent lint)
  sources '*.cpp' | xargs -0 -n 1 -P "$jobs" clang-tidy-22 -p build --quiet
  echo "Lint found nothing."
}

task=${1:-}
shift || true
case $task in
  example)
    install_missing "${build_packages[@]}"
    cmake --preset release "$@"
    cmake --build --preset release --target product
    printf '\n$ build/shapelang run datasets/examples/first.jpg\n'
    build/shapelang run datasets/examples/first.jpg
    ;;
  test | sanitize)
    preset=${task/test/release}
    install_missing "${build_packages[@]}" "${packaging_packages[@]}" "${window_test_packages[@]}" chromium \
      poppler-utils python3
    install_node_tools
    cmake --preset "$preset" "$@"
    cmake --build --preset "$preset"
    ctest --preset "$preset"
    ;;
  fuzz)
    install_missing "${build_packages[@]}" "${fuzz_packages[@]}"
    cmake --preset fuzz "$@"
    cmake --build --preset fuzz
    ;;
  lint)
    install_missing "${build_packages[@]}" "${lint_packages[@]}"
    install_node_tools
    cmake --preset release "$@"
    lint
    ;;
  site)
    install_missing "${build_packages[@]}" "${site_packages[@]}"
    install_node_tools
    cli/site/toolchain/enter.sh cli/site/toolchain/build.sh "$@"
    # The tests compare the site with the program.
    cmake --preset release "$@"
    cmake --build --preset release --target shapelang
    for suite in tests/browser/site/*.test.js; do node --test "$suite"; done
    echo "The site is in build-site/site. docs/site.md says how to publish it."
    ;;
  package)
    install_missing "${build_packages[@]}" "${packaging_packages[@]}"
    cmake --preset release "$@"
    cmake --build --preset release --target product
    cpack --config build/CPackConfig.cmake -B build
    ;;
  fresh)
    install_missing ca-certificates debootstrap
    (($# > 0)) || set -- bookworm trixie
    for release in "$@"; do tests/install/fresh.sh "$release"; done
    ;;
  benchmark)
    install_missing "${build_packages[@]}" "${benchmark_packages[@]}"
    cmake --preset release "$@"
    cmake --build --preset release --target shapelang benchmarks
    tests/benchmarks/run.sh build
    tests/benchmarks/languages.sh build
    tests/live/benchmark.sh build
    tests/grading/benchmark.sh build
    tests/web/benchmark.sh build
    [[ ! -d build-site/site ]] || node tests/browser/site/benchmark.js
    ;;
  training)
    install_missing "${build_packages[@]}" "${training_packages[@]}"
    cmake --preset release "$@"
    cmake --build --preset release --target shapelang-generate
    ;;
  -h | --help | help)
    usage
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac

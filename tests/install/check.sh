#!/usr/bin/env bash
# Installs a build outside the checkout, and uses it there. Usage: check.sh prefix|package BUILD_FOLDER
set -euo pipefail

checkout=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
build=$(realpath "$2")
work=$(mktemp --directory)
trap 'rm -rf "$work"' EXIT
cd "$work"
export LC_ALL=C.UTF-8

expect() {
  [[ $2 == *"$1"* ]] || {
    printf 'Expected "%s" in:\n%s\n' "$1" "$2" >&2
    exit 1
  }
}

completions() {
  COMP_WORDS=("$@")
  COMP_CWORD=$(($# - 1))
  _shapelang
  echo "${COMPREPLY[*]}"
}

check_program() {
  local root=$1 program=$1/bin/shapelang result
  result=$("$build/shapelang" run "$checkout/datasets/examples/first.jpg")
  [[ -n $result ]]
  expect "$result" "$("$program" run "$root/share/doc/shapelang/datasets/examples/first.jpg")"

  # Drawing a PDF and reading it back takes two modules.
  "$program" draw -e '6 * 7 PRINT' -o answer.pdf
  expect 42 "$("$program" run answer.pdf)"
  for module in cairo edit heic http pdf qr tiff video window xlsx; do test -f "$root/lib/shapelang/shapelang-$module.so"; done
  if ldd "$program" | grep -E 'cairo|pango|poppler|heif|tiff|imgcodecs|videoio|highgui|qpdf|ZXing|xlsxwriter|microhttpd|libedit|archive'; then
    echo "Every start of the program would pay for the libraries above." >&2
    exit 1
  fi

  expect 'Exec=shapelang desk' "$(cat "$root/share/applications/shapelang-desk.desktop")"
  expect 'max\-steps' "$(zcat "$root/share/man/man1/shapelang.1.gz")"
  # shellcheck source=cli/shapelang.bash
  source "$root/share/bash-completion/completions/shapelang"
  expect 'compile cards' "$(completions "$program" c)"
  expect --trace "$(completions "$program" run --tr)"
  expect 'inscribed plain' "$(completions "$program" draw --alphabet '')"
}

case $1 in
  prefix)
    # Moved after installing, to show that no path is built in.
    cmake --install "$build" --prefix "$work/first" >/dev/null
    mv first "a prefix"
    check_program "$work/a prefix"
    cmake -S "$checkout/docs/example" -B elsewhere/example -DCMAKE_PREFIX_PATH="$work/a prefix"
    cmake --build elsewhere/example
    expect 42 "$(elsewhere/example/example answer.pdf)"
    # The same program with the umbrella header alone.
    cp -r "$checkout/docs/example" umbrella
    sed -i 's,#include .\(lang\|vision\)/.*,#include <shapelang.hpp>,' umbrella/main.cpp
    grep -q shapelang.hpp umbrella/main.cpp
    cmake -S umbrella -B elsewhere/umbrella -DCMAKE_PREFIX_PATH="$work/a prefix"
    cmake --build elsewhere/umbrella
    expect 42 "$(elsewhere/umbrella/example answer.pdf)"
    ;;
  package)
    command -v dpkg-shlibdeps >/dev/null || exit 77
    cpack --config "$build/CPackConfig.cmake" -B "$work"
    depends=$(dpkg-deb --field ./shapelang_*.deb Depends)
    for package in fonts-dejavu-core libcairo2 libheif libjpeg libpoppler-cpp libtiff; do expect "$package" "$depends"; done
    if grep -E 'libav|libsdl|libopencv-(videoio|highgui|imgcodecs)|libglx' <<<"$depends"; then
      echo "Reading, marking and serving would install what only the live window needs." >&2
      exit 1
    fi
    for package in ./shapelang_*.deb ./shapelang-live_*.deb; do dpkg-deb --extract "$package" root; done
    check_program "$work/root/usr"
    ;;
  *)
    exit 2
    ;;
esac

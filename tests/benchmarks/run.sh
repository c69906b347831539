#!/usr/bin/env bash
# Measures a build's speed and memory. Usage: [BASELINE=OTHER_BUILD_FOLDER] run.sh BUILD_FOLDER [PHOTO.jpg]
set -euo pipefail

build=$(realpath "$1")
own_photo=${2:+$(realpath "$2")}
baseline=${BASELINE:+$(realpath "$BASELINE")}
PATH=$build:$PATH
work=$(mktemp --directory)
trap 'rm -rf "$work"' EXIT
cd "$work"

heading() { printf '\n== %s\n' "$1"; }

# An unsure reading exits with 3, and costs the same. The first line of each reading shows that it is one.
measure() {
  /usr/bin/time --quiet --output usage --format '%e s, %P CPU, peak %M KiB' shapelang "$@" >reading 2>&1 || true
  printf '%-36s %s   %s\n' "$*" "$(<usage)" "$(head --lines 1 reading | cut --characters 1-40)"
}

"$build/tests/benchmark-files" .
[[ -z $own_photo ]] || cp "$own_photo" photo.jpg
for count in 10 100; do
  mkdir "$count-photos"
  for ((index = 0; index < count; index++)); do ln photo.jpg "$count-photos/$index.jpg"; done
done
# A header and no pixels: 20,000 by 20,000, 24 bits.
printf 'BM\0\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0\x20\x4e\0\0\x20\x4e\0\0\x01\0\x18\0\0\0\0\0' >huge.bmp

heading "A text program, whole process"
hyperfine --shell none --warmup 5 "shapelang run -e '2 + 5 * 3'"

heading "A photo of $(($(stat --format %s photo.jpg) / 1000)) kB, whole process, beside djpeg"
hyperfine --shell none --warmup 3 --runs 20 --ignore-failure 'djpeg -outfile /dev/null photo.jpg' 'shapelang read photo.jpg'

heading "Memory, and ten times the input"
for input in photo.jpg 10-photos 100-photos 10.pdf 100.pdf huge.bmp; do measure read "$input"; done
measure read --jobs 1 100.pdf

if [[ -n $baseline ]]; then
  heading "100 frames from files, one core, beside the baseline"
  mkdir frames
  for ((index = 0; index < 100; index++)); do ln frame.bmp "frames/$index.bmp"; done
  hyperfine --shell none --runs 5 --ignore-failure "taskset 1 "{shapelang,"${baseline@Q}/shapelang"}" read --jobs 1 frames"
fi

heading "Frames in memory, one core, beside ArUco"
"$build/tests/frame-benchmark" --benchmark_min_time=2

if [[ -n $baseline && -x $baseline/tests/frame-benchmark ]]; then
  heading "A frame in memory, and the baseline's own, in turns"
  for folder in "$build" "$baseline" "$build" "$baseline" "$build" "$baseline"; do
    printf '%s: ' "$folder"
    "$folder/tests/frame-benchmark" --benchmark_filter='^read_frame$' --benchmark_min_time=2 2>/dev/null | tail --lines 1
  done
fi

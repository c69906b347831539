#!/usr/bin/env bash
# Measures `live` on generated clips of 1280 x 720. Usage: benchmark.sh BUILD_FOLDER [FRAMES_OF_THE_LONG_CLIP]
set -euo pipefail

build=$(realpath "$1")
long=${2:-10000}
work=$(mktemp --directory)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Of 15, 9, 7 and 12 figures.
readonly sheets=(
  -e $'A = 9\nWHILE A > 0 DO\nA = A - 1 PRINT END'
  -e $'FOR 3 DO\n2 * 15 PRINT END'
  -e '12 + 5 * 3 PRINT'
  -e $'IF 7 > 4 DO\n10 PRINT\nELSE 2 PRINT END'
)

printf '\n== live on a file, with no window: the whole process\n'
for frames in $((long / 10)) "$long"; do
  "$build/shapelang-clip" "${sheets[@]}" --frames "$frames" -o "$frames.mp4" >"$frames.jsonl"
  /usr/bin/time --output usage --format '%e %U %S %M' \
    "$build/shapelang" live --source "$frames.mp4" --headless --json -v >runs 2>log
  watched=$(grep -oP 'watched \K\d+' log)
  awk -v frames="$watched" '{
    printf "%d frames: %.0f frames a second, %.1f ms of CPU each, peak %.0f MB\n", frames, frames / $1,
      1000 * ($2 + $3) / frames, $4 / 1000 }' usage
  programs() { grep -oP '"program":"[^"]*"' "$1"; }
  if diff <(programs runs) <(programs "$frames.jsonl") >/dev/null; then verdict="all right"; else verdict="NOT ALL RIGHT"; fi
  echo "  $(grep -c '"status":"ok"' runs) runs for $(wc -l <"$frames.jsonl") programs, $verdict"
done

printf '\n== The shorter clip as a camera, in real time, with the window on Xvfb\n'
XDG_RUNTIME_DIR=$work XDG_CONFIG_HOME=$work xvfb-run --auto-servernum --server-args '-screen 0 1400x800x24' \
  "$build/tests/live-benchmark" "$((long / 10)).mp4" "$((long / 10)).jsonl"

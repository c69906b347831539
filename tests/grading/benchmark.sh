#!/usr/bin/env bash
# Measures how fast a build grades a scanner's PDF, in how much memory, and how the desk then copes with it.
# Usage: [SEED=NUMBER] benchmark.sh BUILD_FOLDER [PAGES...]
set -euo pipefail

checkout=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
build=$(realpath "$1")
shift
(($# > 0)) || set -- 100 1000
work=$(mktemp --directory)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Exit code 3 only says that some answers are for the teacher to review.
grade() {
  env -u DISPLAY -u WAYLAND_DISPLAY /usr/bin/time --quiet --output usage --format '%e %U %S %M' \
    "$build/shapelang" grade "$checkout/datasets/worksheets/loops.toml" "$1.pdf" -o "$1" --jobs 2 >/dev/null || (($? == 3))
}

printf '\n== Grading a 200 dpi colour PDF on two threads, whole process\n'
for pages in "$@"; do
  "$build/tests/make-scans" pile "$pages.pdf" "$pages" "${SEED:-2}"
  grade "$pages"
  awk -v pages="$pages" -v bytes="$(stat --format %s "$pages.pdf")" '{
    printf "%d pages, %.0f MB: %.1f s, %.0f pages a minute, %.0f ms of CPU a page, peak %.0f MB\n",
      pages, bytes / 1e6, $1, 60 * pages / $1, 1000 * ($2 + $3) / pages, $4 / 1024 }' usage
  # Speed counts for nothing unless the marks are right.
  sed -E 's/.*"student":"([0-9]+)".*"exercise":([0-9]+),"verdict":"([a-z]+)".*/\1,\2,\3/' "$pages/answers.jsonl" |
    awk -F, 'NR == FNR { got[$1, $2] = $3; next }
      { verdict = got[$1, $2]; tally[verdict == $3 ? "right" : verdict == "review" ? "review" : "wrong"]++ }
      END { printf "  verdicts: %d right, %d left for review, %d wrong or missing\n", tally["right"], tally["review"], tally["wrong"] }' \
      - "$pages.truth"
  grade "$pages"
  awk '{ printf "  again, with nothing new to read: %.1f s\n", $1 }' usage
  if ((pages >= 100)) && [[ -d $checkout/tests/browser/node_modules ]]; then
    SHAPELANG_PROGRAM=$build/shapelang node "$checkout/tests/browser/desk_benchmark.js" "$pages"
  fi
done

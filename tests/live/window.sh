#!/usr/bin/env bash
# Opens the real window on a display of its own, plays a clip in it and presses its keys.
# Usage: window.sh BUILD_FOLDER [FOLDER_FOR_SCREENSHOTS]
set -euo pipefail

for tool in Xvfb xdotool import convert; do command -v "$tool" >/dev/null || exit 77; done
build=$(realpath "$1")
keep=${2:+$(realpath "$2")}
work=$(mktemp --directory)
started=()
trap 'kill "${started[@]}" 2>/dev/null || true; wait; rm -rf "$work"' EXIT
cd "$work"
export LC_ALL=C.UTF-8 HOME=$work XDG_CONFIG_HOME=$work XDG_RUNTIME_DIR=$work
unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM LANGUAGE

fail() {
  echo "$1" >&2
  cat out err >&2
  exit 1
}

# Nothing here is timed: each step waits for what it expects.
await() {
  local attempt
  for ((attempt = 0; attempt < 300; attempt++)); do
    if "$@"; then return; fi
    sleep 0.1
  done
  fail "Waited in vain for: $*"
}

# Whether the screen has this colour in this area.
shows() {
  local -A areas=([stack]=276x372+988+16 [second-cell]=150x10+1050+275 [output]=276x200+988+460
    [second-badge]=30x30+200+28)
  import -window "$window" screen.png
  [[ $(convert screen.png -crop "${areas[$1]}" -depth 8 -format %c histogram:info:) == *"$2"* ]]
}

lacks() { ! shows "$@"; }
screenshot() { [[ -z $keep ]] || cp screen.png "$keep/$1.png"; }
press() { xdotool key "$@"; }
readonly highlight='#FFD60A' ink='#161B26'

"$build/shapelang-clip" -e '2 + 5 * 3 PRINT' --width 800 --height 450 -o clip.mp4 >/dev/null

status=0
QT_QPA_PLATFORM=wayland WAYLAND_DISPLAY=absent "$build/shapelang" live --source clip.mp4 >out 2>err || status=$?
if ((status != 2)) || ! grep -q -e --headless err; then fail "With no display, it must name the remedy."; fi

Xvfb -displayfd 3 -screen 0 1400x800x24 -nolisten tcp 3>display 2>/dev/null &
started+=($!)
await test -s display
DISPLAY=:$(<display)
export DISPLAY

"$build/shapelang" live --source clip.mp4 --language es --speed 1 --record lesson.mp4 >out 2>err &
program=$!
started+=("$program")
await grep -qx 17 out
window=$(xdotool search --onlyvisible --name '^Shapelang$')
xdotool windowfocus --sync "$window"

press r
press space
await shows stack "$highlight"
screenshot first-step
press Right
await shows second-cell "$highlight"
screenshot second-step
press Left
await lacks second-cell "$highlight"
press Return
press space
await shows output "$ink"
screenshot finished
# A hand passes over the page, so the snapshot waits for the badge that tells of the video's end.
await shows second-badge "$ink"
press s
await grep -q Guardado err
[[ $("$build/shapelang" run shapelang-*-page.png) == 17 ]] || fail "The snapshot of the page does not run."

press q
wait "$program" || fail "It did not end well."
[[ $(<out) == 17 ]] || fail "There must be exactly one run."
[[ -s lesson.mp4 ]] || fail "There is no recording."

# Ctrl-C and kill must leave a whole recording too.
: >out
QT_QPA_PLATFORM=wayland "$build/shapelang" live --source clip.mp4 --speed 1 --record stopped.mp4 >out 2>err &
program=$!
started+=("$program")
await grep -qx 17 out
kill "$program"
wait "$program" || fail "It did not end well when it was stopped."
[[ -s stopped.mp4 ]] || fail "Stopping it lost the recording."
echo "The window works."

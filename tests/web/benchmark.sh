#!/usr/bin/env bash
# Sends 30 photos of 12 megapixels at once to a server on the loopback, while another client runs an endless loop over
# and over. Usage: benchmark.sh BUILD_FOLDER
set -euo pipefail

build=$(realpath "$1")
readonly clients=30
work=$(mktemp --directory)
trap 'jobs -p | xargs --no-run-if-empty kill; rm -rf "$work"' EXIT
cd "$work"

"$build/tests/benchmark-files" .
# An unsure reading exits with 3. The figures are still printed, and the last line fails.
"$build/shapelang" read --json photo.jpg >alone 2>/dev/null || (($? == 3))
wanted=$(grep --only-matching '"program":"[^"]*"' alone)
mkfifo address
"$build/shapelang" serve --port 0 >address 2>/dev/null &
server=$!
read -r url <address
post() { curl --silent --noproxy '*' --max-time 60 --data-binary "${@:2}" "${url}api/$1"; }

for ((round = 0; round < 2000; round++)); do
  post run 'WHILE 1 DO END' --output /dev/null --write-out '%{time_total}\n'
done >loops &

start=$(date +%s%N)
senders=()
for ((client = 0; client < clients; client++)); do
  post 'read?preview=1' @photo.jpg --output "$client.json" &
  senders+=($!)
done
wait "${senders[@]}"
milliseconds=$((($(date +%s%N) - start) / 1000000))

right=$({ grep --files-with-matches --fixed-strings "$wanted" ./*.json || true; } | { xargs -r grep -l '"status":"ok"' || true; } | wc --lines)
echo "$right of $clients photos read as $wanted and sure, all in $milliseconds ms"
echo "Peak memory: $(awk '/VmHWM/ { print int($2 / 1024) }' "/proc/$server/status") MiB"
echo "Endless loops meanwhile: $(wc --lines <loops), the slowest answered in $(sort --numeric-sort loops | tail --lines 1) s"

mkdir photos
for ((client = 0; client < clients; client++)); do ln photo.jpg "photos/$client.jpg"; done
kill %2
/usr/bin/time --quiet --output usage --format '%e s, %M KiB' "$build/shapelang" read photos &>/dev/null || (($? == 3))
echo "The same photos by shapelang read, alone: $(<usage)"
((right == clients))

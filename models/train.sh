#!/usr/bin/env bash
# Trains the six networks from nothing, fits the page's risk, and replaces the weights in this folder. Takes about
# six hours on two cores, and 60 GB of disk. Run it again to resume: finished stages are skipped, and a
# network goes on from its last checkpoint.
set -euo pipefail

if (($# < 1)); then
  echo "Usage: models/train.sh DATA [WORK]   DATA holds ink/, paper/ and real/; WORK defaults to build/training" >&2
  exit 2
fi
data=$(realpath "$1")
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
work=$(realpath -m "${2:-$root/build/training}")
mkdir -p "$work"
cd "$work"

# One thread a process is the fastest here, and so is keeping freed memory, which spares a page fault for each tensor.
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 MALLOC_TRIM_THRESHOLD_=4000000000 MALLOC_MMAP_THRESHOLD_=1000000000
export PYTHONDONTWRITEBYTECODE=1

# stage NAME COMMAND... runs the command unless it has finished before.
stage() {
  [[ -e $1.done ]] && return
  "${@:2}"
  touch "$1.done"
}

# generate WHAT OUTPUT PAGES SEED [OPTION...]
generate() {
  stage "$2" "$root/build/shapelang-generate" "$1" --output "$2" --count "$3" --seed "$4" \
    --ink ink.jsonl --real real --paper "$data/paper" "${@:5}"
}

# train STAGE NETWORK STEPS ARGUMENT...
train() {
  stage "$1" /usr/bin/python3 "$root/models/$2.py" --output "$2.onnx" --steps "$3" --held-out held-out "${@:4}"
}

"$root/make.sh" training
stage ink /usr/bin/python3 "$root/datasets/prepare_ink.py" "$data/ink" ink.jsonl
stage real /usr/bin/python3 "$root/datasets/prepare_real.py" "$data/real" real

{
  generate samples first 8200 1
  generate samples inscriptions-1 8000 7 --mix inscriptions
  generate samples plain-2 4500 10 --mix shapes
} &
generate samples second 7800 2
generate samples classroom 6500 6 --mix classroom
generate samples plain 4500 9 --mix shapes
generate samples held-out 400 3 --mix classroom --held-out
wait $!

# Dwelling on hard crops, such as a ÷ with no dots to be seen, teaches doubt about a clear minus. Even stages undo it.
{
  train inscriptions inscriptions 18000 classroom inscriptions-1
  train inscriptions-even inscriptions 20000 --even classroom inscriptions-1
  train shapes shapes 26000 classroom plain plain-2
} &
train marks marks 15000 classroom inscriptions-1 plain
train marks-even marks 16500 --even classroom inscriptions-1 plain
# The detector begins on the varied samples, and ends mostly on those like a classroom's.
train detector-begun detector 26000 --pause-at 16500 first second
train detector detector 26000 classroom classroom second
wait $!

# The classifiers go on with new pages, and with what that detector gets wrong on them.
cp detector.onnx "$root/models/"
mkdir -p earlier
stage kept cp inscriptions.pt marks.pt earlier
"$root/make.sh" training
generate samples mined-inscriptions 6500 11 --mix inscriptions --mined &
generate samples mined-classroom 2500 12 --mix classroom --mined
wait $!
{
  train inscriptions-mined inscriptions 32000 --pause-at 27000 mined-inscriptions mined-classroom
  train inscriptions-ended inscriptions 32000 --even --average-with earlier/inscriptions.pt \
    mined-inscriptions mined-classroom
} &
train marks-mined marks 25000 --pause-at 23000 mined-inscriptions mined-classroom plain
train marks-ended marks 25000 --even --average-with earlier/marks.pt mined-inscriptions mined-classroom plain
wait $!

# The separator learns quickly, so a copy of the inscription network can go on with its early masks meanwhile.
generate masks masks-1 4000 13 --mix careless &
generate masks masks-2 4000 14 --mix careless
generate masks masks-held-out 150 15 --mix careless --held-out
wait $!
train separator-begun separator 6000 --held-out masks-held-out masks-1 masks-2
cp separator.onnx "$root/models/"
"$root/make.sh" training
generate separated separated-1 4500 17 --mix careless &
generate separated separated-2 4500 18 --mix careless
generate separated separated-held-out 400 3 --mix classroom --held-out
wait $!
stage masked-begun cp inscriptions.pt masked_inscriptions.pt
{
  masked=(--output masked_inscriptions.onnx --ink-only 0.25 --held-out separated-held-out
    separated-1 separated-1 separated-2 separated-2 mined-inscriptions mined-classroom)
  train masked inscriptions 50000 --pause-at 45000 "${masked[@]}"
  train masked-ended inscriptions 50000 --even "${masked[@]}"
} &
train separator separator 16000 --held-out masks-held-out masks-1 masks-2
wait $!
cp marks.onnx inscriptions.onnx masked_inscriptions.onnx separator.onnx shapes.onnx "$root/models/"

# The risk is fitted on what the reader itself makes of pages, so it is built with the new networks first.
"$root/make.sh" training
generate readings readings-1 1000 4 --held-out &
generate readings readings-2 1000 5 --held-out
wait $!
/usr/bin/python3 "$root/models/risk.py" --output "$root/models/risk.txt" readings-1 readings-2
echo "Wrote the weights in models/. Build again to embed them."

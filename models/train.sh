#!/usr/bin/env bash
# Retrains both networks from nothing and replaces the weights in this folder. Takes about three hours on two cores,
# and 22 GB of disk.
set -euo pipefail

if (($# < 1)); then
  echo "Usage: models/train.sh DATA [WORK]   DATA holds ink/ and paper/; WORK defaults to build/training" >&2
  exit 2
fi
data=$(realpath "$1")
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
work=$(realpath -m "${2:-$root/build/training}")
# SHARE=1 makes a hundredth of the pages and steps, to try the recipe out, and leaves the weights in WORK.
share=${SHARE:-100}

"$root/make.sh" training
mkdir -p "$work"
cd "$work"

# One thread a process is the fastest here, and so is keeping freed memory, which spares a page fault for each tensor.
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 MALLOC_TRIM_THRESHOLD_=4000000000 MALLOC_MMAP_THRESHOLD_=1000000000
export PYTHONDONTWRITEBYTECODE=1

# generate WHAT PAGES SEED [OPTION...] writes WHAT-SEED.bin.
generate() {
  "$root/build/shapelang-generate" "$1" --count $(($2 * share / 100)) --seed "$3" --output "$1-$3.bin" \
    --ink ink.jsonl --paper "$data/paper" "${@:4}"
}

# generate_pair WHAT PAGES SEED [OPTION...] also uses the next seed, on a second core.
generate_pair() {
  generate "$@" &
  generate "$1" "$2" $(($3 + 1)) "${@:4}"
  wait $!
}

# train NETWORK STEPS [ARGUMENT...]
train() {
  /usr/bin/python3 "$root/models/$1.py" --output "$1.onnx" --steps $(($2 * share / 100)) "${@:3}"
}

/usr/bin/python3 "$root/datasets/prepare_ink.py" "$data/ink" ink.jsonl

generate_pair views 10000 11
train detector 60000 --rate 4e-3 views-1?.bin

generate crops 700 20 --detector detector.onnx --held-out
generate_pair crops 22000 31 --detector detector.onnx
train classifier 200000 --held-out crops-20.bin crops-3?.bin

if ((share == 100)); then
  cp detector.onnx classifier.onnx "$root/models/"
  echo "Wrote models/detector.onnx and models/classifier.onnx. Build again to embed them."
fi

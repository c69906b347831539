#!/usr/bin/env bash
# Trains the networks on new pages, fits the page's risk, and replaces the weights in this folder. Run it again to
# resume: finished stages are skipped, and a network goes on from its last checkpoint.
set -euo pipefail

usage() {
  cat >&2 <<'END'
Usage: models/train.sh [--from-nothing] [--only NETWORK,...] DATA [WORK]

  DATA            holds ink/, paper/ and real/
  WORK            is for the samples and checkpoints; build/training by default
  --from-nothing  starts from random weights instead of those in models/, and trains six times as long
  --only          keeps the other networks as they are. The networks are detector, marks, inscriptions, separator,
                  masked_inscriptions, shapes and occlusion. After any but the last, the presence network and the risk
                  are fitted again
END
  exit 2
}

readonly networks=detector,marks,inscriptions,separator,masked_inscriptions,shapes
only=$networks,occlusion
from_nothing=false
length=1
while [[ ${1:-} == --* ]]; do
  if [[ $1 == --from-nothing ]]; then
    from_nothing=true
    length=6
  elif [[ $1 == --only && -n ${2:-} ]]; then
    only=$2
    shift
  else
    usage
  fi
  shift
done
for network in ${only//,/ }; do [[ ,$networks,occlusion, == *,"$network",* ]] || usage; done
(($# == 1 || $# == 2)) || usage
data=$(realpath "$1")
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
work=$(realpath -m "${2:-$root/build/training}")
mkdir -p "$work/start"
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

# samples OUTPUT PAGES SEED MIX NETWORKS WEIGHTS
samples() {
  generate samples "$1" $(($2 * length)) "$3" --mix "$4" --for "$5" --weights "$6"
}

# Whether any of these networks is to be trained.
wanted() {
  local network
  for network in "$@"; do [[ ,$only, != *,"$network",* ]] || return 0; done
  return 1
}

# train NETWORK STEPS ARGUMENT...
train() {
  wanted "$1" || return 0
  local start=(--start-from "start/$1.onnx") steps=$(($2 * length))
  if $from_nothing; then start=(); fi
  stage "$1" /usr/bin/python3 "$root/models/$1.py" --output "$1.onnx" --steps "$steps" --held-out held-out \
    "${start[@]}" "${@:3}"
}

# Waits for each job in the background, and fails if one did.
finish() {
  local job
  for job in "$@"; do wait "$job"; done
}

# A job that outlived a failed or interrupted run would write over the next run's files.
# shellcheck disable=SC2317 # The trap calls it.
stop_jobs_of() {
  local child
  for child in $(pgrep --parent "$1"); do
    kill -STOP "$child" 2>/dev/null || continue
    stop_jobs_of "$child"
    kill -KILL "$child"
  done
}
trap 'stop_jobs_of $$' EXIT

# Ends the run.
install_weights() {
  cp "$@" "$root/models/"
  echo "Wrote the weights in models/. Build again to embed them."
  exit
}

"$root/make.sh" training
stage start cp "$root"/models/*.onnx start
stage ink /usr/bin/python3 "$root/datasets/prepare_ink.py" "$data/ink" ink.jsonl &
stage real /usr/bin/python3 "$root/datasets/prepare_real.py" "$data/real" real
finish $!

# This one depends on no other network, nor any on it, so it runs beside the rest.
if wanted occlusion; then
  generate occlusions occlusions $((6000 * length)) 317
  generate occlusions occlusions-held-out 500 6 --held-out
  train occlusion 7000 --start-share 0.5 --held-out occlusions-held-out occlusions
fi &
occlusion_job=$!
if [[ $only == occlusion ]]; then
  finish "$occlusion_job"
  install_weights occlusion.onnx
fi

generate samples held-out 400 3 --mix classroom --held-out --weights start --for "${networks#detector,}"

# Two jobs at a time. Samples that are made with the weights in this folder have the new networks' mistakes.
{
  if wanted separator inscriptions; then samples careless 5000 327 careless separator,inscriptions start; fi
  train separator 14000 careless
  if wanted masked_inscriptions; then
    generate masks drawn-masks $((7000 * length)) 330 --mix careless
    samples masks 1800 323 careless masked_inscriptions .
  fi
  if wanted shapes; then samples plain 3000 324 shapes shapes start; fi
} &
if wanted detector; then
  samples pages-crowded 4800 321 crowded detector start
  samples pages-varied 900 322 varied detector start
fi
train detector 10000 --start-share 0.25 pages-crowded pages-varied
if wanted marks inscriptions; then
  samples crowded 6000 325 crowded marks,inscriptions .
  samples numbers 1200 326 inscriptions marks,inscriptions .
fi
finish $!

# The first two have seen more crops than one run makes, and a share of their old weights keeps what those taught.
{
  train masked_inscriptions 8000 --start-share 0.4 drawn-masks masks
  train inscriptions 9000 --start-share 0.4 crowded numbers careless
} &
train marks 14000 crowded numbers
train shapes 4500 --start-share 0.35 plain
finish $!

# The last two learn from what the reader itself makes of pages.
{
  generate presences presences-1 5500 208 --weights .
  generate presences presences-3 5500 211 --weights .
} &
generate presences presences-2 5500 209 --weights .
generate presences presences-4 5500 212 --weights .
finish $!
stage presence /usr/bin/python3 "$root/models/presence.py" --output presence.onnx presences-{1..4}
generate readings readings-1 1200 4 --held-out --weights . &
generate readings readings-2 1200 5 --held-out --weights .
finish $!
/usr/bin/python3 "$root/models/risk.py" --output risk.txt readings-1 readings-2

finish "$occlusion_job"
install_weights ./*.onnx risk.txt

#!/usr/bin/env bash
# Times the machine beside Lua and Python, as whole processes. Usage: languages.sh BUILD_FOLDER
set -euo pipefail

PATH=$(realpath "$1"):$PATH
cd "$(dirname "${BASH_SOURCE[0]}")/languages"

for program in fibonacci.funx loop.shape count.shape sieve.mng; do
  # Each takes more steps than the usual limit. This one is enforced just the same.
  commands=("shapelang run $program --max-steps 1000000000" "lua5.4 ${program%.*}.lua" "/usr/bin/python3 ${program%.*}.py")
  answers=$(for command in "${commands[@]}"; do $command; done | sort --unique)
  if [[ $answers == *$'\n'* ]]; then
    echo "The three disagree on $program: $answers" >&2
    exit 1
  fi
  printf '\n== %s, which gives %s\n' "$program" "$answers"
  hyperfine --shell none --warmup 1 --runs 10 "${commands[@]}"
done

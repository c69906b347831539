#!/usr/bin/env bash
# Times the machine beside Lua and Python, as whole processes. Usage: languages.sh BUILD_FOLDER
set -euo pipefail

PATH=$(realpath "$1"):$PATH
cd "$(dirname "${BASH_SOURCE[0]}")/languages"

for program in fibonacci.funx loop.shape count.shape sieve.mng factorial.funx; do
  # Each takes more steps than the usual limit. This one is enforced just the same.
  commands=("shapelang run $program --max-steps 1000000000" "/usr/bin/python3 ${program%.*}.py")
  # Lua has no big integers.
  if [[ -f ${program%.*}.lua ]]; then commands+=("lua5.4 ${program%.*}.lua"); fi
  answers=$(for command in "${commands[@]}"; do $command; done | sort --unique)
  if [[ $answers == *$'\n'* ]]; then
    echo "They disagree on $program: $answers" >&2
    exit 1
  fi
  printf '\n== %s, which gives %.40s\n' "$program" "$answers"
  hyperfine --shell none --warmup 1 --runs 10 "${commands[@]}"
done

printf '\n== Sessions of 10,000 and 20,000 entries, each with a new function and a new variable\n'
work=$(mktemp --directory)
trap 'rm -rf "$work"' EXIT
for entries in 10000 20000; do seq "$entries" | sed 's/.*/F& x { x + & } v& <- F& 1/' >"$work/$entries"; done
hyperfine --runs 5 --parameter-list entries 10000,20000 "shapelang repl --lang funx <$work/{entries}"

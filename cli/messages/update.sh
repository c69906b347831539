#!/usr/bin/env bash
# Gathers the English of the C++ and of the pages into shapelang.pot, and brings each translation into step with it.
# With --check it changes nothing, and fails if the template or the Spanish is behind the code.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
export LC_ALL=C.UTF-8

fresh=$(mktemp)
trap 'rm -f "$fresh"' EXIT
# The flag has Poedit and msgfmt check that a translation keeps every detail.
find cli -name '*.[ch]pp' -path '*catalogue*' -o -name '*.js' -path 'cli/*/page/*' | sort |
  xgettext --files-from=- --from-code=UTF-8 --keyword --keyword=tr --keyword=trc:1c,2 --keyword=trn:1,2 \
    --add-comments --add-location=file --package-name=Shapelang --copyright-holder='The Shapelang authors' --output=- |
  awk -v RS= -v ORS='\n\n' '/\nmsgid.*[{][0-9][}]/ { sub(/\nmsg/, "\n#, python-brace-format\nmsg") } 1' |
  grep --invert-match -e '^"POT-Creation-Date' -e '^#, c-format$' -e '^#, javascript-format$' | msgcat --output-file="$fresh" -

if [[ ${1:-} == --check ]]; then
  msgcmp --use-untranslated cli/messages/shapelang.pot "$fresh"
  msgcmp --use-untranslated "$fresh" cli/messages/shapelang.pot
  msgcmp cli/messages/es.po "$fresh"
  exit
fi
cp "$fresh" cli/messages/shapelang.pot
for file in cli/messages/*.po; do
  msgmerge --quiet --update --backup=none --previous "$file" "$fresh"
done

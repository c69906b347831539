# Bash completion for shapelang. It reads the program's own --help, so it knows every command, option and choice.
# shellcheck shell=bash

_shapelang() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local help commands command earlier words=
  help=$("$program" --language en --help 2>/dev/null) || return
  commands=$(sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p' <<<"$help")
  for earlier in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if grep -qxF -- "$earlier" <<<"$commands"; then
      command=$earlier
      help=$("$program" "$command" --language en --help 2>/dev/null)
      break
    fi
  done

  if [[ $word == -* ]]; then
    words=$(sed -n 's/^  \(-[^ ]*\).*/\1/p' <<<"$help" | tr , '\n')
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    # The choices of an option follow its name, as in "--paper a4|letter".
    words=$(sed -n "s/^  \(-.,\)\?$previous \([a-z0-9]*|[a-z0-9|]*\).*/\2/p" <<<"$help" | tr '|' '\n')
  fi
  [[ -n $words || -n ${command:-} ]] || words=$commands
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# With no reply, bash completes file names.
complete -o default -F _shapelang shapelang

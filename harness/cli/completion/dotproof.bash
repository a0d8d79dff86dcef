# Completion for bash. The program itself says what may come next: see harness/cli/syntax.hpp.

_dotproof() {
  local word words=() answer
  # Bash makes three words of --model=NAME.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ $word == = ]] || words+=("$word")
  done
  mapfile -t answer < <("${1/#\~\//$HOME/}" --complete "${words[@]}" "$2" 2>/dev/null)
  COMPREPLY=()
  case ${answer[0]-} in
    files) compopt -o default ;;
    folders) compopt -o dirnames ;;
    words)
      for word in "${answer[@]:1}"; do COMPREPLY+=("${word%%$'\t'*}"); done
      ;;
  esac
}

complete -F _dotproof dotproof

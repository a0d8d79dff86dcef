#compdef dotproof
# Completion for zsh. The program itself says what may come next: see harness/cli/syntax.hpp.

local -a answer candidates
answer=("${(@f)$(${~words[1]} --complete "${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)}")
compset -P 1 '--*='
case $answer[1] in
  files) _files ;;
  folders) _files -/ ;;
  words)
    candidates=("${(@)${(@)answer[2,-1]%$'\t'}/$'\t'/:}")
    _describe dotproof candidates
    ;;
esac

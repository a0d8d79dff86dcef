# Completion for fish. The program itself says what may come next: see harness/cli/syntax.hpp.

function __dotproof_complete
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l typed (commandline --current-token --cut-at-cursor)
    set -l program (string replace --regex '^~/' $HOME/ -- $words[1])
    command --query $program; or return
    set -l answer ($program --complete $words[2..] "$typed" 2>/dev/null)
    # What stands before the value in --model=NAME.
    set -l option (string match --regex -- '^--[^=]*=' "$typed")
    set -l value (string replace --regex -- '^--[^=]*=' '' "$typed")
    set -l candidates $answer[2..]
    switch "$answer[1]"
        case files
            set candidates (__fish_complete_path "$value")
        case folders
            set candidates (__fish_complete_directories "$value" '')
    end
    string join \n -- "$option"$candidates
end

complete --command dotproof --no-files --arguments '(__dotproof_complete)'

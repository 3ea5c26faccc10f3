# Bash completion for trikern. Every word comes from the command itself.
# shellcheck shell=bash

# The first column of the indented lines of a help text, examples aside.
_trikern_column() {
    "$@" --help | awk -F '  +' '/^  [^ $]/ { print $2 }'
}

# _trikern_words TRIKERN COMMAND PREVIOUS CURRENT: the candidates; none, where a file may stand.
_trikern_words() {
    local trikern=$1 command=$2 previous=$3 current=$4 options
    options=$(_trikern_column "$trikern" "$command")
    if [[ $previous == --only ]]; then
        "$trikern" experiments --list | awk -v done="${current%"${current##*,}"}" '{ print done $1 }'
    elif [[ $command/$previous == run/--variant ]]; then
        "$trikern" list "${COMP_WORDS[2]}" | cut -d/ -f2
    elif [[ $previous == -* && $options == *"$previous "* ]]; then
        return
    elif [[ $current == -* ]]; then
        grep -oE -- '(^| )--?[a-z][a-z-]*' <<<"$options"$'\n'--help | tr -d ' '
    else
        case $command/$current in
        list/*/* | verify/*/* | bench/*/*) "$trikern" list ;;
        list/* | verify/* | bench/*) "$trikern" list | sed 's,/.*,/,' ;;
        run/*) [[ $previous != run ]] || "$trikern" list | cut -d/ -f1 ;;
        tune/*) "$trikern" cutoffs | awk '/^[^ ]+ \(/ { print $1 }' ;;
        esac
    fi
}

_trikern() {
    local trikern=${1/#\~\//$HOME/} current=$2 previous=$3 word
    COMPREPLY=()
    while read -r word; do
        [[ $word != "$current"* ]] || COMPREPLY+=("$word")
    done < <(
        exec 2>/dev/null
        if ((COMP_CWORD == 1)); then
            _trikern_column "$trikern" | cut -d " " -f1
            printf '%s\n' --help --version
        else
            _trikern_words "$trikern" "${COMP_WORDS[1]}" "$previous" "$current" | sort -u
        fi
    )
    [[ ${COMPREPLY[0]:-} != */ ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -o default -F _trikern trikern

# Made from the command's table of options by ShellCompletionTest. Do not edit it.
_alces() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} words=
  # Bash cuts --name=value into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD-2]}
  fi
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    words='run check explain law graph expand export repl --help --version'
  else
    case ${COMP_WORDS[1]} in
      run)
        case $before in
          -e | -n | --strategy | --max-steps | --timeout | --memo | --jobs) compopt +o default 2>/dev/null ;;
          --with | --spec) : ;;
          --eval) words='lazy innermost' ;;
          --sharing) words='rules hashed' ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          --format) words='text json' ;;
          *) [[ $word == -* ]] && words='-e -n --distinct --strategy --with --max-steps --timeout --eval --sharing --memo --jobs --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --format --trace --stats --profile --proof --help' ;;
        esac
        ;;
      check)
        case $before in
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          --spec | --with) : ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          --format) words='text json' ;;
          *) [[ $word == -* ]] && words='--lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --with --format --help' ;;
        esac
        ;;
      explain)
        case $before in
          -e | --strategy | --max-steps | --timeout) compopt +o default 2>/dev/null ;;
          --with | --spec) : ;;
          --eval) words='lazy innermost' ;;
          --sharing) words='rules hashed' ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          *) [[ $word == -* ]] && words='-e --strategy --with --max-steps --timeout --eval --sharing --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --help' ;;
        esac
        ;;
      law)
        case $before in
          --for-all | --sort | --cases | --max-steps | --timeout) compopt +o default 2>/dev/null ;;
          --with | --spec) : ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          *) [[ $word == -* ]] && words='--for-all --ordered --sort --cases --max-steps --timeout --with --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --help' ;;
        esac
        ;;
      graph)
        case $before in
          -e | --strategy | --max-nodes | --max-steps | --timeout) compopt +o default 2>/dev/null ;;
          --format) words='dot svg html' ;;
          --with | --spec) : ;;
          --eval) words='lazy innermost' ;;
          --sharing) words='rules hashed' ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          *) [[ $word == -* ]] && words='-e --strategy --format --max-nodes --with --max-steps --timeout --eval --sharing --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --help' ;;
        esac
        ;;
      expand)
        case $before in
          -e | --max-steps | --timeout) compopt +o default 2>/dev/null ;;
          --eval) words='lazy innermost' ;;
          --sharing) words='rules hashed' ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          --spec) : ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          *) [[ $word == -* ]] && words='-e --trace --max-steps --timeout --eval --sharing --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --help' ;;
        esac
        ;;
      export)
        case $before in
          --to) words='maude ari' ;;
          -e) compopt +o default 2>/dev/null ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          --spec) : ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          *) [[ $word == -* ]] && words='--to -e --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --help' ;;
        esac
        ;;
      repl)
        case $before in
          -n | --strategy | --max-steps | --memo | --jobs) compopt +o default 2>/dev/null ;;
          --with | --spec) : ;;
          --eval) words='lazy innermost' ;;
          --sharing) words='rules hashed' ;;
          --lang) words='eqn rec elan wl edy' ;;
          --notation) words='standard lisp lambda' ;;
          -l) compopt +o default -o dirnames 2>/dev/null ;;
          *) [[ $word == -* ]] && words='-n --distinct --strategy --with --max-steps --eval --sharing --memo --jobs --lang --notation --spec -l --strict --run-meta --allow-io --confine-imports --help' ;;
        esac
        ;;
    esac
  fi
  if [[ $words ]]; then
    compopt +o default 2>/dev/null
    COMPREPLY=($(compgen -W "$words" -- "$word"))
  fi
  return 0
}
complete -o default -F _alces alces

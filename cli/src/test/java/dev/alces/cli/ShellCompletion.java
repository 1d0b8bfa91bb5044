package dev.alces.cli;

import io.vavr.collection.List;

/** The completion scripts of three shells, made from the tables of commands and options. */
final class ShellCompletion {
  private static final String NOTICE =
      "# Made from the command's table of options by ShellCompletionTest. Do not edit it.\n";

  private ShellCompletion() {}

  private static List<Flag> flags(Command command) {
    return command.flags().append(Flag.HELP);
  }

  private static String choices(Flag flag) {
    return flag.value().contains("|") ? flag.value().replace('|', ' ') : "";
  }

  private static boolean takesFile(Flag flag) {
    return flag.value().equals("FILE") || flag.value().equals("MODULE");
  }

  private static boolean takesFolder(Flag flag) {
    return flag.value().equals("FOLDER");
  }

  static String bash() {
    var text = new StringBuilder(NOTICE);
    text.append(
        """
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
        """);
    text.append("    words='" + Main.COMMANDS.map(Command::name).mkString(" "));
    text.append(" --help --version'\n  else\n    case ${COMP_WORDS[1]} in\n");
    for (Command command : Main.COMMANDS) {
      text.append("      " + command.name() + ")\n        case $before in\n");
      List<Flag> valued = flags(command).filter(Flag::takesValue);
      for (String action : valued.map(ShellCompletion::bashAction).distinct()) {
        List<Flag> alike = valued.filter(flag -> bashAction(flag).equals(action));
        text.append("          " + alike.map(Flag::name).mkString(" | ") + ") " + action + " ;;\n");
      }
      text.append("          *) [[ $word == -* ]] && words='");
      text.append(
          flags(command).map(Flag::name).mkString(" ") + "' ;;\n        esac\n        ;;\n");
    }
    return text.append(
            """
                esac
              fi
              if [[ $words ]]; then
                compopt +o default 2>/dev/null
                COMPREPLY=($(compgen -W "$words" -- "$word"))
              fi
              return 0
            }
            complete -o default -F _alces alces
            """)
        .toString();
  }

  /** Where nothing is offered, bash falls back on file names. */
  private static String bashAction(Flag flag) {
    if (takesFolder(flag)) {
      return "compopt +o default -o dirnames 2>/dev/null";
    }
    if (takesFile(flag)) {
      return ":";
    }
    return choices(flag).isEmpty()
        ? "compopt +o default 2>/dev/null"
        : "words='" + choices(flag) + "'";
  }

  static String zsh() {
    var text = new StringBuilder("#compdef alces\n" + NOTICE);
    text.append("\nif ((CURRENT == 2)); then\n  local -a names=(\n");
    for (Command command : Main.COMMANDS) {
      text.append("    " + quoted(command.name() + ":" + command.purpose()) + "\n");
    }
    text.append(
        """
            '--help:show the commands'
            '--version:show the version'
          )
          _describe command names
          return
        fi

        shift words
        ((CURRENT--))
        case $words[1] in
        """);
    for (Command command : Main.COMMANDS) {
      text.append("  " + command.name() + ")\n    _arguments -S \\\n");
      for (Flag flag : flags(command)) {
        text.append("      " + quoted(zshOption(flag)) + " \\\n");
      }
      text.append("      '*:program:_files'\n    ;;\n");
    }
    return text.append("esac\n").toString();
  }

  private static String zshOption(Flag flag) {
    String start = (flag.help().contains("may be repeated") ? "*" : "") + flag.name();
    String help = "[" + flag.help() + "]";
    if (!flag.takesValue()) {
      return start + help;
    }
    String action =
        takesFile(flag)
            ? "_files"
            : takesFolder(flag)
                ? "_files -/"
                : choices(flag).isEmpty() ? " " : "(" + choices(flag) + ")";
    return start
        + (flag.name().startsWith("--") ? "=" : "+")
        + help
        + ":"
        + flag.value()
        + ":"
        + action;
  }

  static String fish() {
    var text = new StringBuilder(NOTICE);
    String first = "complete -c alces -n __fish_use_subcommand ";
    text.append(first + "-f -l help -d 'show the commands'\n");
    text.append(first + "-f -l version -d 'show the version'\n");
    for (Command command : Main.COMMANDS) {
      text.append("\n" + first + "-f -a " + command.name() + " -d " + quoted(command.purpose()));
      for (Flag flag : flags(command)) {
        text.append("\ncomplete -c alces -n '__fish_seen_subcommand_from " + command.name() + "' ");
        text.append(
            flag.name().startsWith("--")
                ? "-l " + flag.name().substring(2)
                : "-s " + flag.name().substring(1));
        text.append(fishValue(flag) + " -d " + quoted(flag.help()));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String fishValue(Flag flag) {
    if (takesFolder(flag)) {
      return " -x -a '(__fish_complete_directories)'";
    }
    if (!choices(flag).isEmpty()) {
      return " -x -a '" + choices(flag) + "'";
    }
    return takesFile(flag) ? " -r" : flag.takesValue() ? " -x" : "";
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}

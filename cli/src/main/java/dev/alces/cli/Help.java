package dev.alces.cli;

import dev.alces.languages.internal.Notations;
import java.util.LinkedHashMap;
import java.util.Map;

/** The help, made from the tables of commands and options. */
final class Help {
  private Help() {}

  static String overview() {
    var text = new StringBuilder("Alces rewrites terms.\n\nUsage:");
    Map<String, String> commands = new LinkedHashMap<>();
    for (Command command : Main.COMMANDS) {
      commands.put(usage(command), command.purpose());
    }
    commands.put("alces COMMAND --help", "show the options of a command");
    commands.put("alces --version", "show the version");
    table(text, commands);
    text.append("\n\nLanguages: ").append(Notations.names().mkString(", "));
    text.append("\n\nExit status:");
    Map<String, String> exits = new LinkedHashMap<>();
    for (Exit exit : Exit.values()) {
      exits.put(Integer.toString(exit.status()), exit.meaning());
    }
    table(text, exits);
    return text.toString();
  }

  static String of(Command command) {
    String purpose = command.purpose();
    var text = new StringBuilder("Usage: " + usage(command) + "\n\n");
    text.append(Character.toUpperCase(purpose.charAt(0))).append(purpose.substring(1));
    text.append(".\n\nOptions:");
    Map<String, String> options = new LinkedHashMap<>();
    for (Flag flag : command.flags().append(Flag.HELP)) {
      options.put(flag.name() + " " + flag.value(), flag.help());
    }
    table(text, options);
    return text.toString();
  }

  static String usage(Command command) {
    return "alces " + command.name() + " " + command.synopsis();
  }

  private static void table(StringBuilder text, Map<String, String> rows) {
    int width = 0;
    for (String key : rows.keySet()) {
      width = Math.max(width, key.length());
    }
    for (Map.Entry<String, String> row : rows.entrySet()) {
      text.append("\n  ").append(row.getKey());
      text.append(" ".repeat(width + 2 - row.getKey().length())).append(row.getValue());
    }
  }
}

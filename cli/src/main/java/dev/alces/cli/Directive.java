package dev.alces.cli;

import dev.alces.languages.internal.text.Advice;
import io.vavr.collection.List;
import java.util.Locale;

/** What an entry of the REPL that starts with a colon asks for. */
enum Directive {
  LOAD("FILE [OPTION]...", "load a program, in place of the present one"),
  RELOAD("", "load the program again, and forget what was defined since"),
  MORE("[N]", "show further results of the last query"),
  STRATEGY("[S]", "apply S to each query; without S, the default strategy"),
  TRACE("[QUERY]", "show each step: of one query, or from now on, or no longer"),
  PROFILE("[QUERY]", "likewise, the steps of each rule"),
  PROOF("[QUERY]", "likewise, a strategy that replays each result"),
  STATS("[QUERY]", "likewise, the steps and the time"),
  EXPLAIN("QUERY", "say why the result is stuck, or why a strategy fails"),
  HELP("", "show this help"),
  QUIT("", "leave; so does Ctrl-D");

  private final String operands;
  private final String purpose;

  Directive(String operands, String purpose) {
    this.operands = operands;
    this.purpose = purpose;
  }

  String word() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }

  boolean takesQuery() {
    return operands.contains("QUERY");
  }

  boolean takesOperands() {
    return !operands.isEmpty();
  }

  String usage() {
    return (word() + " " + operands).strip();
  }

  static List<String> words() {
    return List.of(values()).map(Directive::word);
  }

  /** The directives whose word starts so. */
  static List<Directive> starting(String word) {
    return List.of(values()).filter(each -> each.word().startsWith(word));
  }

  /**
   * The one directive whose word starts so.
   *
   * @throws Misuse if there is none, or several
   */
  static Directive named(String word) {
    List<Directive> meant = starting(word);
    if (meant.isEmpty()) {
      throw Misuse.of("unknown command " + word, Advice.correct(word, words(), "see :help"));
    }
    if (meant.size() > 1) {
      throw Misuse.of(word + " is ambiguous", "write " + Advice.either(meant.map(Directive::word)));
    }
    return meant.head();
  }

  static String help() {
    var text = new StringBuilder("Type a query, or a command, which may be shortened:");
    int width = LOAD.usage().length() + 2;
    for (Directive each : values()) {
      text.append("\n  ").append(each.usage()).append(" ".repeat(width - each.usage().length()));
      text.append(each.purpose);
    }
    return text.append("\nAn unfinished query goes on in the next line; an empty line ends it.")
        .append("\nTab completes a name. Ctrl-C ends a query.")
        .toString();
  }
}

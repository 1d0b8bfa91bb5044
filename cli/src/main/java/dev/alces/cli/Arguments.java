package dev.alces.cli;

import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Characters;
import dev.alces.languages.internal.text.Decimals;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The words after a command, sorted into options and operands. A value is written {@code --name
 * value}, {@code --name=value} or {@code -xvalue}; all that follows {@code --} is an operand. Where
 * one value is wanted and several were given, the last counts.
 */
final class Arguments {
  private final Command command;
  private final Map<String, ArrayList<String>> values = new HashMap<>();
  private final ArrayList<String> operands = new ArrayList<>();

  private @Nullable Misuse slip;

  private Arguments(Command command) {
    this.command = command;
  }

  /** Reads on after a bad option, since a later one may say how to report it. */
  static Arguments parse(Command command, List<String> words) {
    var arguments = new Arguments(command);
    List<Flag> flags = command.flags().prepend(Flag.HELP);
    boolean optionsEnded = false;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      try {
        if (optionsEnded) {
          arguments.operands.add(word);
        } else if (word.equals("--")) {
          optionsEnded = true;
        } else if (word.startsWith("-") && !word.equals("-")) {
          arguments.option(word, flags, rest);
        } else {
          refuseTypographicDash(word);
          arguments.operands.add(word);
        }
      } catch (Misuse misuse) {
        arguments.slip = arguments.slip == null ? misuse : arguments.slip;
      }
    }
    return arguments;
  }

  /**
   * Refuses the first bad option.
   *
   * @throws Misuse if there is one
   */
  void check() {
    if (slip != null) {
      throw slip;
    }
  }

  boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  List<String> all(Flag flag) {
    ArrayList<String> given = values.get(flag.name());
    return given == null ? List.empty() : List.ofAll(given);
  }

  /** The value of an option that {@linkplain #has was given}. */
  String text(Flag flag) {
    return all(flag).last();
  }

  /** The value as a whole number, no less than the given one. Beyond a long, it is the largest. */
  long count(Flag flag, long least) {
    String digits = text(flag).replace("_", "");
    long count =
        Decimals.areDigits(digits)
            ? new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue()
            : -1;
    if (count < least) {
      throw badValue(flag, "write a whole number, " + least + " or more");
    }
    return count;
  }

  /** The value as a time in seconds, with or without a fraction. */
  Duration seconds(Flag flag) {
    String text = text(flag);
    if (!Decimals.areDigits(text.replace(".", "")) || text.indexOf('.') != text.lastIndexOf('.')) {
      throw badValue(flag, "write a number of seconds, such as 10 or 0.5");
    }
    BigDecimal seconds = new BigDecimal(text).min(BigDecimal.valueOf(Integer.MAX_VALUE));
    return Duration.ofNanos(seconds.movePointRight(9).longValue());
  }

  /** The value as the name of one of the constants, in any letter case. */
  <E extends Enum<E>> E choice(Flag flag, E[] constants) {
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(text(flag))) {
        return constant;
      }
    }
    List<String> names = List.of(constants).map(each -> each.name().toLowerCase(Locale.ROOT));
    throw badValue(flag, Advice.choose(text(flag), names));
  }

  /** The first operand, which names the program. */
  Option<String> file() {
    return List.ofAll(operands).headOption();
  }

  /** The operands, of which there may be so many. */
  List<String> operands(int most) {
    if (operands.size() > most) {
      refuseTypographicQuotes();
      String cause = "unexpected argument " + operands.get(most);
      boolean takesQueries = command.flags().exists(flag -> flag.isNamed("-e"));
      throw takesQueries
          ? Misuse.of(cause, "put -e before a query, and quote it: " + Help.usage(command))
          : misuse(cause);
    }
    return List.ofAll(operands);
  }

  /** An error whose fix is the command's line of usage. */
  Misuse misuse(String cause) {
    return Misuse.of(cause, "write " + Help.usage(command));
  }

  /**
   * Refuses an option whose hyphens a word processor has turned into a dash.
   *
   * @throws Misuse if the word is one
   */
  static void refuseTypographicDash(String word) {
    if (startsLike(word, "-") && !Spellings.exists(word)) {
      String name = word.substring(1);
      throw Misuse.of(
          word + " starts with " + Characters.describe(word.charAt(0)),
          "write " + (name.length() == 1 || name.startsWith("-") ? "-" : "--") + name);
    }
  }

  /** The shell does not take them for quotes, so it has cut the text at its spaces. */
  private void refuseTypographicQuotes() {
    for (String word : List.ofAll(values.values()).flatMap(given -> given).appendAll(operands)) {
      if (startsLike(word, "'") || startsLike(word, "\"")) {
        throw Misuse.of(
            "the argument " + word + " starts with " + Characters.describe(word.charAt(0)),
            "put it between straight quotes, which the shell knows");
      }
    }
  }

  /** Whether a word starts with a typographic form of an ASCII character. */
  private static boolean startsLike(String word, String ascii) {
    return !word.isEmpty()
        && word.charAt(0) >= 0x80
        && Characters.plain(word.charAt(0)).equals(ascii);
  }

  private Misuse badValue(Flag flag, String fix) {
    return Misuse.of("'" + text(flag) + "' is not a value for " + flag.name(), fix);
  }

  private void option(String word, List<Flag> flags, Iterator<String> rest) {
    boolean isLong = word.startsWith("--");
    int end = !isLong ? 2 : word.indexOf('=') < 0 ? word.length() : word.indexOf('=');
    // A long name with one hyphen is a slip, and not a short option with its value.
    boolean oneHyphen = !isLong && named("-" + word, flags) != null;
    Flag flag = oneHyphen ? null : named(word.substring(0, end), flags);
    if (flag == null) {
      throw unknown(isLong ? word.substring(0, end) : word, flags);
    }
    String value = "";
    if (end < word.length()) {
      if (!flag.takesValue()) {
        throw Misuse.of(flag.name() + " takes no value", "write just " + flag.name());
      }
      value = word.substring(isLong ? end + 1 : end);
    } else if (flag.takesValue()) {
      if (!rest.hasNext()) {
        throw Misuse.of(
            flag.name() + " needs a value", "write " + flag.name() + " " + flag.value());
      }
      value = rest.next();
    }
    values.computeIfAbsent(flag.name(), name -> new ArrayList<>()).add(value);
  }

  private static @Nullable Flag named(String name, List<Flag> flags) {
    for (Flag flag : flags) {
      if (flag.isNamed(name)) {
        return flag;
      }
    }
    return null;
  }

  private Misuse unknown(String name, List<Flag> flags) {
    String cause = "alces " + command.name() + " has no option " + name;
    for (Command other : Main.COMMANDS) {
      if (named(name, other.flags()) != null) {
        return Misuse.of(cause, "use it with alces " + other.name());
      }
    }
    List<String> names = flags.map(Flag::name).filter(each -> each.startsWith("--"));
    String meant = names.find(each -> each.startsWith(name)).getOrElse(name);
    return Misuse.of(
        cause, Advice.correct(meant, names, "see alces " + command.name() + " --help"));
  }
}

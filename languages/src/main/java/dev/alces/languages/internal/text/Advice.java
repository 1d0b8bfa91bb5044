package dev.alces.languages.internal.text;

import dev.alces.kernel.internal.text.Spelling;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Phrases that the fixes of many diagnostics share. */
public final class Advice {
  private Advice() {}

  /** {@code a, b or c}. */
  public static String either(List<String> words) {
    return words.size() < 2
        ? words.mkString()
        : words.init().mkString(", ") + " or " + words.last();
  }

  /** Proposes the choice that the word misspells, or else all the choices. */
  public static String choose(String word, List<String> choices) {
    return "write " + Spelling.closest(word, choices).getOrElse(either(choices));
  }

  /** Proposes the choice that the word misspells, or else gives the other advice. */
  public static String correct(String word, Iterable<String> choices, String otherwise) {
    Option<String> meant = Spelling.closest(word, choices);
    return meant.isEmpty() ? otherwise : "write " + meant.get();
  }

  /** {@code 1 rule}, {@code 2 rules}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** {@code left-sequential}, for the constant {@code LEFT_SEQUENTIAL}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The text, with an ellipsis in place of all beyond so many code points. */
  public static String shortened(String text, int length) {
    return Shapes.shortened(text, length);
  }
}

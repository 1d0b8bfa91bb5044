package dev.alces.languages.internal.text;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import io.vavr.control.Option;

/** How a rule is named to the person who wrote it. */
public final class RuleText {
  private static final int LONGEST = 100;

  private RuleText() {}

  /** The place as {@code file:line}. */
  public static String line(Span place) {
    return place.source().name() + ":" + place.line();
  }

  /** The start of the text at a place, on one line. */
  public static String written(Span place) {
    return brief(place.source().text().substring(place.start(), place.end()));
  }

  /** The start of a text, on one line. */
  public static String brief(String text) {
    return Advice.shortened(text.replaceAll("\\s+", " "), LONGEST);
  }

  public static boolean isInLibrary(Span place) {
    return place.source().name().startsWith("<library>/");
  }

  /**
   * The label as it is written: without the number that tells apart ELAN's labels of one name, and
   * none if it is one of the kernel's, which are in parentheses.
   */
  public static Option<String> label(Rule rule) {
    String label = rule.label().getOrNull();
    if (label == null || label.startsWith("(")) {
      return Option.none();
    }
    int number = label.lastIndexOf('#');
    return Option.some(number > 0 ? label.substring(0, number) : label);
  }
}

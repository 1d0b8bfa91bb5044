package dev.alces.languages.internal.elan.mixfix;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Unsupported;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says why a text is no term: the sort being read, how far it got, and what could come next. */
final class Mismatch {
  private static final int SHOWN_TOKENS = 12;
  private static final int SHOWN_CHOICES = 14;
  private static final int SHOWN_SORTS = 3;

  private Mismatch() {}

  /**
   * The error at the last of the tokens.
   *
   * @param open the set at that token, worked out without looking at it
   */
  static Rejection of(List<Token> tokens, EarleySet open, List<Production> goals) {
    int at = tokens.size() - 1;
    Token found = tokens.get(at);
    Unsupported.refuse(found);
    var expected = new LinkedHashSet<String>();
    var words = new ArrayList<String>();
    var items = new ArrayList<>(open.scanning);
    // What the program itself declares is the likelier to be meant.
    items.sort(
        Comparator.comparing(
            item -> item.production.precedence.origin() == Production.Origin.STANDARD));
    for (Item item : items) {
      expected.add(item.next().cited());
      if (item.next().word != null) {
        words.add(item.next().word);
      }
    }
    int from = Math.max(0, at - SHOWN_TOKENS);
    String progress =
        at == 0
            ? " cannot start it"
            : " cannot follow `"
                + (from > 0 ? "... " : "")
                + Token.text(tokens.subList(from, at))
                + "`";
    String otherwise =
        found.isWord() && !found.is("end")
            ? "check that " + found.text() + " is declared or imported, and has this sort"
            : otherwise(tokens);
    return new Rejection(
        Diagnostic.of(
                found.span(),
                "cannot read a term" + sorts(open, goals) + ": " + found.cited() + progress)
            .withNote(Option.none(), "expected " + some(expected, SHOWN_CHOICES))
            .withFix(found.isWord() ? Spelling.advice(found.text(), words, otherwise) : otherwise));
  }

  /** An unknown word passes for a label, so an unknown operator is noticed only at its bracket. */
  private static String otherwise(List<Token> tokens) {
    int at = tokens.size() - 1;
    if (at > 0 && tokens.get(at).is("(") && tokens.get(at - 1).isWord()) {
      return "check that " + tokens.get(at - 1).text() + " is declared or imported, for this sort";
    }
    return "write one of these here";
  }

  /** The sorts of the innermost operand that has been begun, or is due. */
  private static String sorts(EarleySet open, List<Production> goals) {
    Column column = open.column;
    if (column.waiting.isEmpty()) {
      column = null;
      for (Item item : open.scanning) {
        column = column == null || item.origin.index > column.index ? item.origin : column;
      }
    }
    var sorts = new LinkedHashSet<String>();
    for (Item item : column == null ? List.<Item>of() : column.waiting) {
      String name = requireNonNull(item.next().sort).name() + " ";
      sorts.add(name.substring(0, name.indexOf(' ')));
    }
    sorts.remove("");
    for (Item item : sorts.isEmpty() ? open.scanning : List.<Item>of()) {
      if (item.dot > 0 && !goals.contains(item.production)) {
        sorts.add(item.production.result.name());
      }
    }
    for (Production goal : sorts.isEmpty() ? goals : List.<Production>of()) {
      for (Element element : goal.elements) {
        if (element.sort != null) {
          sorts.add(element.sort.name());
        }
      }
    }
    return " of sort " + some(sorts, SHOWN_SORTS);
  }

  private static String some(Set<String> all, int most) {
    var choices = io.vavr.collection.List.ofAll(all);
    if (choices.isEmpty()) {
      return "an operator of that sort, but none is visible";
    }
    return Advice.either(
        all.size() <= most + 1
            ? choices
            : choices.take(most).append("one of " + (all.size() - most) + " more"));
  }
}

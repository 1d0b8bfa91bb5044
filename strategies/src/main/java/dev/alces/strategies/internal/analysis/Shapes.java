package dev.alces.strategies.internal.analysis;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.function.Function;

/** Terms seen as a head with arguments, where a constant is its own head. */
public final class Shapes {
  /** Stands for a part of a term that is left out. */
  public static final Symbol ELLIPSIS = Symbol.of("...");

  private static final int LONGEST_TEXT = 400;

  private Shapes() {}

  public static int arityOf(Term term) {
    return term instanceof Application call ? call.arity() : 0;
  }

  public static boolean sameRoot(Term one, Term other) {
    return arityOf(one) == arityOf(other) && headOf(one).equals(headOf(other));
  }

  public static Term build(Term head, List<Term> arguments) {
    return arguments.isEmpty() ? head : head.apply(arguments);
  }

  /** A subterm, with the argument numbers that lead to it: counted from 1, the last first. */
  public record Place(Term term, List<Integer> reversed) {
    public List<Integer> position() {
      return reversed.reverse();
    }
  }

  /** The places of a term in preorder, at most so many. */
  public static List<Place> places(Term term, int most) {
    var found = new ArrayList<Place>();
    var pending = new ArrayDeque<Place>();
    pending.push(new Place(term, List.empty()));
    while (!pending.isEmpty() && found.size() < most) {
      Place place = pending.pop();
      found.add(place);
      for (int i = arityOf(place.term()); i > 0; i--) {
        pending.push(
            new Place(((Application) place.term()).argument(i - 1), place.reversed().prepend(i)));
      }
    }
    return List.ofAll(found);
  }

  /** The term with another subterm at a position. */
  public static Term replace(Term term, List<Integer> position, Term part) {
    var above = new ArrayDeque<Application>();
    Term current = term;
    for (int index : position) {
      above.push((Application) current);
      current = above.element().argument(index - 1);
    }
    current = part;
    for (int index : position.reverse()) {
      Application parent = above.pop();
      current = parent.head().apply(parent.arguments().update(index - 1, current));
    }
    return current;
  }

  /** The top levels of a term, as many as fit in so many symbols; always two of them. */
  public static Term abridged(Term term, int symbols) {
    var levels = new ArrayList<List<Term>>();
    List<Term> level = List.of(term);
    int count = 1;
    while (!level.isEmpty() && (count <= symbols || levels.size() < 2)) {
      levels.add(level);
      level = level.flatMap(Subterms::argumentsOf);
      count += level.size();
    }
    if (level.isEmpty()) {
      return term;
    }
    List<Term> below = levels.remove(levels.size() - 1).map(t -> arityOf(t) == 0 ? t : ELLIPSIS);
    for (int i = levels.size() - 1; i >= 0; i--) {
      var rebuilt = new ArrayList<Term>();
      for (Term node : levels.get(i)) {
        rebuilt.add(arityOf(node) == 0 ? node : headOf(node).apply(below.take(arityOf(node))));
        below = below.drop(arityOf(node));
      }
      below = List.ofAll(rebuilt);
    }
    return below.head();
  }

  /** A printer whose text fits a message, however large the term. */
  public static Function<Term, String> briefly(Function<Term, String> printer) {
    return term -> shortened(printer.apply(abridged(term, 50)), LONGEST_TEXT);
  }

  public static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length)) + "...";
  }
}

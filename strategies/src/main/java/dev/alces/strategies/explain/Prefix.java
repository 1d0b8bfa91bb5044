package dev.alces.strategies.explain;

import dev.alces.kernel.Run;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;

/**
 * The beginning of a normal form. That of a stuck term is often infinite, since both branches of a
 * stuck conditional unfold, so little is read beyond the first stuck call.
 */
final class Prefix implements TermVisitor {
  private static final int MOST_SYMBOLS = 1_000_000;
  private static final int MOST_AFTER_STUCK = 5_000;

  private record Open(Symbol head, int arity, ArrayList<Term> arguments) {}

  private static final class Enough extends RuntimeException {
    Enough() {
      super(null, null, false, false);
    }
  }

  private final Definitions known;
  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private Term whole = Shapes.ELLIPSIS;
  private int allowance = MOST_SYMBOLS;

  Prefix(Definitions known) {
    this.known = known;
  }

  Option<Stop> read(Run run, Term query) {
    try {
      return run.stream(query, this);
    } catch (Enough enough) {
      return Option.none();
    }
  }

  /** What was read, with an ellipsis for each part that was not. */
  Term term() {
    while (!open.isEmpty()) {
      close();
    }
    return whole;
  }

  @Override
  public void leaf(Term leaf) {
    count(leaf);
    add(leaf);
  }

  @Override
  public void open(Symbol head, int arity) {
    count(head);
    open.push(new Open(head, arity, new ArrayList<>()));
  }

  @Override
  public void next() {}

  @Override
  public void close() {
    Open last = open.pop();
    while (last.arguments().size() < last.arity()) {
      last.arguments().add(Shapes.ELLIPSIS);
    }
    add(last.head().apply(last.arguments()));
  }

  private void add(Term term) {
    if (open.isEmpty()) {
      whole = term;
    } else {
      open.element().arguments().add(term);
    }
  }

  private void count(Term head) {
    if (allowance > MOST_AFTER_STUCK && known.isFunction(head)) {
      allowance = MOST_AFTER_STUCK;
    }
    if (allowance-- == 0) {
      throw new Enough();
    }
  }
}

package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.text.Output;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a result back while it is small and quick, so that it can be checked. */
final class HeldResult implements TermVisitor {
  /** A leaf or a head with its arity; or one of the two marks. */
  private record Event(Term term, int arity) {}

  /** A result that takes longer than this is written while it is computed. */
  private static final long PATIENCE_NANOS = 500_000_000;

  private static final int LEAF = -1;
  private static final int NEXT = -2;
  private static final int CLOSE = -3;

  private final Spellings spellings;
  private final Output out;
  private final List<Event> events = new ArrayList<>();
  private final long start = System.nanoTime();
  private @Nullable MixfixWriter writer;

  HeldResult(Spellings spellings, Output out) {
    this.spellings = spellings;
    this.out = out;
  }

  @Override
  public void leaf(Term leaf) {
    see(leaf, LEAF);
  }

  @Override
  public void open(Symbol head, int arity) {
    see(head, arity);
  }

  @Override
  public void next() {
    see(CURRIED, NEXT);
  }

  @Override
  public void close() {
    see(CURRIED, CLOSE);
  }

  @Override
  public void pause() {
    if (!events.isEmpty() && System.nanoTime() - start > PATIENCE_NANOS) {
      release();
    }
    out.flush();
  }

  private void see(Term term, int arity) {
    if (writer == null) {
      events.add(new Event(term, arity));
      if (events.size() > 2 * Printer.MOST_CHECKED_NODES) {
        release();
      }
      return;
    }
    switch (arity) {
      case LEAF -> writer.leaf(term);
      case NEXT -> writer.next();
      case CLOSE -> writer.close();
      default -> writer.open((Symbol) term, arity);
    }
  }

  boolean isReleased() {
    return writer != null;
  }

  /** Writes what has been held, and from now on all that is shown. */
  void release() {
    if (writer == null) {
      writer = new MixfixWriter(spellings, out, MixfixWriter.Parentheses.NEEDED);
      for (Event event : events) {
        see(event.term(), event.arity());
      }
      events.clear();
    }
  }

  /** Backwards, the operands of each head are on top of the stack. */
  Term whole() {
    var terms = new ArrayDeque<Term>();
    for (int i = events.size() - 1; i >= 0; i--) {
      Event event = events.get(i);
      if (event.arity() == LEAF) {
        terms.push(event.term());
      } else if (event.arity() >= 0) {
        Term[] operands = new Term[event.arity()];
        for (int j = 0; j < operands.length; j++) {
          operands[j] = terms.pop();
        }
        terms.push(event.term().apply(operands));
      }
    }
    return terms.pop();
  }
}

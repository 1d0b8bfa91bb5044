package dev.alces.spec.equations;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Consumer;

/** Writes down what a visitor is shown, and ends the walk once it has seen enough. */
final class Transcript implements TermVisitor {
  record Event(String kind, Option<Term> root, int arity) {}

  private static final class Enough extends RuntimeException {}

  final ArrayList<Event> events = new ArrayList<>();
  private final int most;

  Transcript(int most) {
    this.most = most;
  }

  static java.util.List<Event> of(Term term, int most) {
    var transcript = new Transcript(most);
    transcript.take(term::accept);
    return transcript.events;
  }

  void take(Consumer<TermVisitor> walk) {
    try {
      walk.accept(this);
    } catch (Enough expected) {
      // The walk may have no other end.
    }
  }

  private void add(Event event) {
    events.add(event);
    if (events.size() == most) {
      throw new Enough();
    }
  }

  @Override
  public void leaf(Term leaf) {
    add(new Event("leaf", Option.some(leaf), 0));
  }

  @Override
  public void open(Symbol head, int arity) {
    add(new Event("open", Option.some(head), arity));
  }

  @Override
  public void next() {
    add(new Event("next", Option.none(), 0));
  }

  @Override
  public void close() {
    add(new Event("close", Option.none(), 0));
  }
}

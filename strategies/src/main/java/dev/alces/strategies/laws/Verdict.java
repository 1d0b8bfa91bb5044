package dev.alces.strategies.laws;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.function.Function;

/** What one subject shows about a {@link Law}, with the results of each side. */
public final class Verdict {
  /** The four outcomes of a case. */
  public enum Kind {
    /** The law is true of this case. */
    HOLDS,
    /** The results seen so far contradict the law, whatever may follow them. */
    REFUTED,
    /** A limit was reached, and the law depends on what lies beyond it. */
    UNDECIDED,
    /** The law holds only because there was no result to look at. */
    VACUOUS
  }

  /** Sharing lets a few steps build a term whose text would fill the heap. */
  private static final int NODES_SHOWN = 1000;

  private final Kind kind;
  private final Law law;
  private final Term subject;
  private final List<Observation> sides;
  private final Option<Term> witness;

  Verdict(Kind kind, Law law, Term subject, List<Observation> sides, Option<Term> witness) {
    this.kind = kind;
    this.law = law;
    this.subject = subject;
    this.sides = sides;
    this.witness = witness;
  }

  /** Which of the four outcomes this is. */
  public Kind kind() {
    return kind;
  }

  /** The term to which the strategies were applied, as it was given. */
  public Term subject() {
    return subject;
  }

  /** One observation for each strategy of the law, in order. */
  public List<Observation> sides() {
    return sides;
  }

  /** The first result that contradicts the law, if it is refuted. */
  public Option<Term> witness() {
    return witness;
  }

  /** The law, the subject and each side's first results, with terms written by the printer. */
  public String toString(Function<Term, String> printer) {
    String opening =
        switch (kind) {
          case HOLDS -> "holds: ";
          case REFUTED -> "refuted: ";
          case UNDECIDED -> "undecided: ";
          case VACUOUS -> "vacuous: ";
        };
    var text = new StringBuilder(opening).append(law.toString(printer));
    text.append(kind == Kind.REFUTED ? "\ncounterexample: " : "\nsubject: ");
    text.append(show(subject, printer));
    for (Observation side : sides) {
      text.append("\n  ").append(side.strategy().toString(printer)).append(' ');
      text.append(side.describe(result -> show(result, printer)));
    }
    for (Term result : witness) {
      text.append("\n  the result at fault is ").append(show(result, printer));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return toString(Term::toString);
  }

  private static String show(Term term, Function<Term, String> printer) {
    var pending = new ArrayDeque<Term>();
    pending.push(term);
    for (int nodes = 0; !pending.isEmpty(); nodes++) {
      if (nodes == NODES_SHOWN) {
        return "(a term of more than " + NODES_SHOWN + " symbols)";
      }
      if (pending.pop() instanceof Application node) {
        node.arguments().forEach(pending::push);
      }
    }
    return printer.apply(term);
  }
}

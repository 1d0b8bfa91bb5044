package dev.alces.strategies;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Results;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Run;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.internal.StrategyText;
import dev.alces.strategies.internal.Vocabulary;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps a term to a lazy, ordered sequence of results. Failure is the empty sequence. A strategy is
 * an immutable {@linkplain #term term}, so rules can match and rewrite it. {@link Strategies} and
 * {@link Traversals} make them.
 *
 * <pre>{@code
 * Strategy s = variable("s"), map = label("map", s);
 * Rule definition = map.definedAs(first(congruence(nil), congruence(cons, s, map)));
 * label("map", label("double")).results(program, list);
 * }</pre>
 */
public final class Strategy {
  /**
   * The subject of an {@linkplain #definedAs(Strategy) implicit rule}, for its body and clauses.
   */
  public static final Variable SELF = Variable.of("self");

  private final Term term;

  private Strategy(Term term) {
    this.term = term;
  }

  /** The strategy that a term is, such as the result of another strategy. Any other term fails. */
  public static Strategy of(Term term) {
    return new Strategy(term);
  }

  /** The term that this strategy is. */
  public Term term() {
    return term;
  }

  /** {@code this ; next}: for each result of this in order, all the results of the next. */
  public Strategy then(Strategy next) {
    return of(Vocabulary.SEQUENCE.apply(term, next.term));
  }

  /** The term {@code [this](subject)}, for a right side or a {@code where}: each result in turn. */
  public Term on(Term subject) {
    return StrategyTerms.application(term, subject);
  }

  /**
   * The implicit rule {@code this => body}. It unfolds only when it is applied, so the body may
   * mention this again. All the rules of a label whose parameters match give results, in order.
   *
   * @throws IllegalStateException unless this is a {@linkplain Strategies#label label}
   */
  public Rule definedAs(Strategy body) {
    return definedAs(SELF, body.on(SELF));
  }

  /**
   * The explicit rule {@code [this](subject) => result}.
   *
   * @throws IllegalStateException unless this is a {@linkplain Strategies#label label}
   */
  public Rule definedAs(Term subject, Term result) {

    if (!(Subterms.headOf(term) instanceof Symbol symbol)
        || StrategyTerms.labelOf(symbol).isEmpty()) {
      throw new IllegalStateException("only a label can be defined, and " + this + " is none");
    }
    Term[] parameters =
        term instanceof Application call ? call.arguments().toJavaArray(Term[]::new) : new Term[0];
    return Rule.of(subject, result).labelled(StrategyTerms.labelOf(symbol).get(), parameters);
  }

  /** The results in a new run without limits. See {@link #apply(Run, Term)}. */
  public Either<Diagnostic, Results> apply(Program program, Term subject) {
    return apply(program.run(), subject);
  }

  /**
   * The results on the normal form of the subject; or else the unknown label, the wrong number of
   * arguments or the clash of sorts that this strategy has in the run's program.
   */
  public Either<Diagnostic, Results> apply(Run run, Term subject) {
    Sort sort = run.program().signature().sortOf(subject).getOrNull();
    String name =
        subject instanceof Application call && call.head() instanceof Symbol head
            ? head.name()
            : "the subject";
    var fault = run.program().check(on(sort == null ? SELF : Variable.of(name, sort)));
    if (fault.isDefined()) {
      return Either.left(fault.get());
    }
    for (Term part : Subterms.of(term)) {
      if (Reserved.isApplication(part)) {
        return Either.right(run.apply(StrategyTerms.inline(Rule.of(SELF, on(SELF))), subject));
      }
    }
    return Either.right(run.apply(term, subject));
  }

  /**
   * All the results, for a strategy that is known to be right and to end.
   *
   * @throws IllegalArgumentException with the diagnostic of {@link #apply(Run, Term)}
   * @throws IllegalStateException if a limit, such as the heap's, is reached
   */
  public List<Term> results(Program program, Term subject) {
    return apply(program, subject)
        .getOrElseThrow(fault -> new IllegalArgumentException(fault.toString()))
        .all()
        .getOrElseThrow(stop -> new IllegalStateException(stop.toString()));
  }

  /** The strategy in ELAN's notation, with the terms in it written by the printer. */
  public String toString(Function<Term, String> printer) {
    return StrategyText.of(term, printer);
  }

  @Override
  public String toString() {
    return toString(Term::toString);
  }

  /** Whether the two are written alike. To ask whether they behave alike, test a law. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Strategy that && term.equals(that.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }

  static Strategy of(Symbol combinator, Strategy... operands) {
    Term[] terms = new Term[operands.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = operands[i].term;
    }
    return of(combinator.apply(terms));
  }
}

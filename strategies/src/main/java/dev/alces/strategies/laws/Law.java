package dev.alces.strategies.laws;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.laws.Verdict.Kind;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * A claim about the results of one or two strategies, on every subject. A law is immutable. A side
 * that reaches a limit is known by a prefix of its results, and a case is decided only if every
 * continuation of that prefix would give the same verdict.
 *
 * <pre>{@code
 * Law.sameSet(dk(s, t), dk(t, s)).check(program, subject, Budget.defaults()).get().kind()
 * }</pre>
 */
public final class Law {
  /** Gives the first result that contradicts the law. */
  private interface Refuter {
    Option<Term> witness(Term subject, List<Observation> sides);
  }

  /** Gives the verdict when no result contradicts the law. */
  private interface Judge extends Function<List<Observation>, Kind> {}

  private final List<Strategy> strategies;
  private final Function<List<String>, String> wording;
  private final Refuter refuter;
  private final Judge otherwise;

  private Law(
      List<Strategy> strategies,
      Function<List<String>, String> wording,
      Refuter refuter,
      Judge otherwise) {
    this.strategies = strategies;
    this.wording = wording;
    this.refuter = refuter;
    this.otherwise = otherwise;
  }

  /** The two have the same results, whatever their order and repeats. */
  public static Law sameSet(Strategy left, Strategy right) {
    return new Law(
        List.of(left, right),
        names -> names.mkString("", " = ", ", as sets"),
        Law::inOneOnly,
        Law::onceFinished);
  }

  /** The two have the same results, in the same order and with the same repeats. */
  public static Law sameSequence(Strategy left, Strategy right) {
    return new Law(
        List.of(left, right),
        names -> names.mkString("", " = ", ", as sequences"),
        (subject, sides) -> firstDifference(sides.get(0), sides.get(1)),
        Law::onceFinished);
  }

  /** Each result of the first is a result of the second. It is vacuous where the first fails. */
  public static Law refines(Strategy special, Strategy general) {
    return new Law(
        List.of(special, general),
        names -> names.mkString(" refines "),
        (subject, sides) -> missing(sides.get(0), sides.get(1)),
        sides ->
            unseen(sides.get(0), sides.get(1)).isEmpty()
                ? onceFinished(sides.take(1))
                : Kind.UNDECIDED);
  }

  /** The strategy never has two different results. */
  public static Law deterministic(Strategy strategy) {
    return new Law(
        List.of(strategy),
        names -> names.head() + " is deterministic",
        (subject, sides) -> sides.head().results().distinct().drop(1).headOption(),
        Law::onceFinished);
  }

  /** {@code S ; S = S}, as sets. */
  public static Law idempotent(Strategy strategy) {
    return new Law(
        List.of(strategy, strategy.then(strategy)),
        names -> names.head() + " is idempotent",
        Law::inOneOnly,
        Law::onceFinished);
  }

  /**
   * Every result stands in a relation to the subject.
   *
   * @param name what is kept, such as {@code "the sort"}
   * @param relation takes the subject as it was given, and a result
   */
  public static Law keeps(Strategy strategy, String name, BiPredicate<Term, Term> relation) {
    return new Law(
        List.of(strategy),
        names -> names.head() + " keeps " + name,
        (subject, sides) -> sides.head().results().find(result -> !relation.test(subject, result)),
        Law::onceFinished);
  }

  /** The strategy has no result. Agreement with {@code fail} could only ever be vacuous. */
  public static Law fails(Strategy strategy) {
    return new Law(
        List.of(strategy),
        names -> names.head() + " fails",
        (subject, sides) -> sides.head().results().headOption(),
        sides -> sides.head().isFinished() ? Kind.HOLDS : Kind.UNDECIDED);
  }

  /** The verdict on one subject, or why a strategy does not fit the program or the subject. */
  public Either<Diagnostic, Verdict> check(Program program, Term subject, Budget budget) {
    List<Observation> sides = List.empty();
    for (Strategy strategy : strategies) {
      Either<Diagnostic, Observation> side = Observation.of(strategy, program, subject, budget);
      if (side.isLeft()) {
        return Either.left(side.getLeft());
      }
      sides = sides.append(side.get());
    }
    Option<Term> witness = refuter.witness(subject, sides);
    Kind kind = witness.isDefined() ? Kind.REFUTED : otherwise.apply(sides);
    return Either.right(new Verdict(kind, this, subject, sides, witness));
  }

  /** The claim on one line, with its terms written by the printer. */
  public String toString(Function<Term, String> printer) {
    return wording.apply(strategies.map(strategy -> strategy.toString(printer)));
  }

  @Override
  public String toString() {
    return toString(Term::toString);
  }

  private static Kind onceFinished(List<Observation> sides) {
    if (!sides.forAll(Observation::isFinished)) {
      return Kind.UNDECIDED;
    }
    return sides.forAll(Observation::failed) ? Kind.VACUOUS : Kind.HOLDS;
  }

  private static Option<Term> inOneOnly(Term subject, List<Observation> sides) {
    return missing(sides.get(0), sides.get(1)).orElse(() -> missing(sides.get(1), sides.get(0)));
  }

  /** A result of one side that the other will never give. */
  private static Option<Term> missing(Observation side, Observation other) {
    return other.isFinished() ? unseen(side, other) : Option.none();
  }

  private static Option<Term> unseen(Observation side, Observation other) {
    var seen = new HashSet<>(other.results().toJavaList());
    return side.results().find(result -> !seen.contains(result));
  }

  private static Option<Term> firstDifference(Observation left, Observation right) {
    List<Term> these = left.results();
    List<Term> those = right.results();
    while (!these.isEmpty() && !those.isEmpty() && these.head().equals(those.head())) {
      these = these.tail();
      those = those.tail();
    }
    if (these.isEmpty()) {
      return left.isFinished() ? those.headOption() : Option.none();
    }
    return those.isEmpty() && !right.isFinished() ? Option.none() : these.headOption();
  }
}

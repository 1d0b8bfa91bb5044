package dev.alces.testing;

import dev.alces.kernel.Program;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.laws.Budget;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;

/**
 * Arbitrary terms and strategies of a program, and assertions about them. A kit is immutable.
 *
 * <pre>{@code
 * final LawKit kit = LawKit.of(program);
 * @Provide Arbitrary<Term> terms() { return kit.terms(); }
 * @Property void simplifyingTwiceGainsNothing(@ForAll("terms") Term t) {
 *   kit.assertThat(innermost(label("simplify"))).on(t).isIdempotent();
 * }
 * }</pre>
 */
public final class LawKit {
  private static final int LARGEST = 200;

  final Program program;
  final Budget budget;
  final Function<Term, String> printer;
  private final int maxSize;
  private final List<Term> constants;
  private final List<Symbol> excluded;
  private final Lazy<Generator> generator;

  private LawKit(
      Program program,
      Budget budget,
      Function<Term, String> printer,
      int maxSize,
      List<Term> constants,
      List<Symbol> excluded) {
    this.program = program;
    this.budget = budget;
    this.printer = printer;
    this.maxSize = maxSize;
    this.constants = constants;
    this.excluded = excluded;
    this.generator =
        Lazy.of(() -> new Generator(program, new Alphabet(program, constants, excluded), maxSize));
  }

  /** The kit of a program, with the {@linkplain Budget#defaults default budget}. */
  public static LawKit of(Program program) {
    return new LawKit(program, Budget.defaults(), Term::toString, 12, List.empty(), List.empty());
  }

  /** The kit of a program that has this signature and no rules. */
  public static LawKit of(Signature signature) {
    return of(Program.builder().signature(signature).build().get());
  }

  /** Sets what each side may spend on a case before it is undecided. */
  public LawKit withBudget(Budget limits) {
    return new LawKit(program, limits, printer, maxSize, constants, excluded);
  }

  /** Sets how a failure writes terms. */
  public LawKit withPrinter(Function<Term, String> notation) {
    return new LawKit(program, budget, notation, maxSize, constants, excluded);
  }

  /**
   * Sets the most symbols in a term or a strategy, from 1 to 200; 12 at first. A sort whose terms
   * are all larger gets its smallest.
   *
   * @throws IllegalArgumentException if the size is outside that range
   */
  public LawKit withMaxSize(int symbols) {
    if (symbols < 1 || symbols > LARGEST) {
      throw new IllegalArgumentException("the size must be from 1 to " + LARGEST + ": " + symbols);
    }
    return new LawKit(program, budget, printer, symbols, constants, excluded);
  }

  /**
   * Uses these numerals, literals or atoms, and no others of their classes.
   *
   * @throws IllegalArgumentException if one is not a constant that the signature allows
   */
  public LawKit withConstants(Term... members) {
    for (Term member : members) {
      if (!Alphabet.head(member).equals(member) || program.signature().check(member).isLeft()) {
        throw new IllegalArgumentException(member + " is no constant of the signature");
      }
    }
    return new LawKit(program, budget, printer, maxSize, List.of(members), excluded);
  }

  /** Leaves these symbols out of the terms: those that never end, say. */
  public LawKit without(Symbol... symbols) {
    return new LawKit(
        program, budget, printer, maxSize, constants, excluded.appendAll(List.of(symbols)));
  }

  /**
   * The ground terms of the signature, of any sort. An open signature without sorts has the symbols
   * of the rules. Many of the terms hold a redex.
   *
   * @throws IllegalArgumentException if there are none
   */
  public Arbitrary<Term> terms() {
    return arbitrary(Category.term(Option.none()), "ground term");
  }

  /**
   * The ground terms of a sort.
   *
   * @throws IllegalArgumentException if there are none
   */
  public Arbitrary<Term> terms(Sort sort) {
    return arbitrary(Category.term(known(sort)), "ground term of sort " + sort);
  }

  /**
   * Strategies made of the program's labels and rules, by every combinator and traversal.
   *
   * @throws IllegalArgumentException if the signature has sorts
   */
  public Arbitrary<Strategy> strategies() {
    return arbitrary(Category.strategy(unsorted()), "strategy").map(Strategy::of);
  }

  /** As {@link #strategies()}, of sort {@code <over->over>}. */
  public Arbitrary<Strategy> strategies(Sort over) {
    return arbitrary(Category.strategy(known(over)), "strategy").map(Strategy::of);
  }

  /**
   * Those {@link #strategies()} that take a rule for each result. A loop over one ends if the rules
   * terminate, whereas most loops over any strategy do not.
   */
  public Arbitrary<Strategy> steps() {
    return arbitrary(Category.step(unsorted()), "labelled rule").map(Strategy::of);
  }

  /** As {@link #steps()}, of sort {@code <over->over>}. */
  public Arbitrary<Strategy> steps(Sort over) {
    return arbitrary(Category.step(known(over)), "labelled rule").map(Strategy::of);
  }

  /** Starts an assertion: {@code assertThat(s).on(term).agreesWith(t)}. */
  public StrategyAssert.Start assertThat(Strategy strategy) {
    return new StrategyAssert.Start(this, strategy);
  }

  private Arbitrary<Term> arbitrary(Category category, String what) {
    if (!generator.get().has(category)) {
      throw new IllegalArgumentException("the program has no " + what);
    }
    return generator.get().arbitrary(category);
  }

  private Option<Sort> known(Sort sort) {
    List<Sort> sorts = generator.get().alphabet.sorts;
    if (!sorts.contains(sort)) {
      throw new IllegalArgumentException(
          "the signature has no sort "
              + sort
              + "; it has "
              + (sorts.isEmpty() ? "none" : sorts.mkString(", ")));
    }
    return Option.some(sort);
  }

  private Option<Sort> unsorted() {
    List<Sort> sorts = generator.get().alphabet.sorts;
    if (!sorts.isEmpty()) {
      throw new IllegalArgumentException("name the strategies' sort: " + sorts.mkString(" or "));
    }
    return Option.none();
  }
}

package dev.alces.strategies.explain;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;

/** What the parts of one explanation share: the program, the printer, and a bound on the work. */
final class Inquiry {
  /** Explanations nest no deeper, which also bounds their recursion. */
  static final int DEEPEST = 8;

  /** A question that runs into a limit counts as so many. */
  private static final int COST_OF_A_LIMIT = 1_000;

  final Definitions known;
  final Program program;
  final Misses misses = new Misses(this);
  final StuckCalls stuck = new StuckCalls(this);
  final Failures failures = new Failures(this);

  private final RunOptions options;
  private final Function<Term, String> printer;
  private int questions = 5_000;

  Inquiry(Program program, RunOptions options, Function<Term, String> printer) {
    this.known = new Definitions(program);
    this.program = program;
    this.options = options;
    this.printer = Shapes.briefly(printer);
  }

  /** The first results of a query. */
  Either<Stop, List<Term>> results(Term query, int most) {
    Either<Stop, List<Term>> answer = program.run(options).results(query).take(most);
    questions -= answer.isLeft() ? COST_OF_A_LIMIT : 1;
    return answer;
  }

  /** Whether the strategy is known to have no result. */
  boolean fails(Term strategy, Term subject) {
    return results(StrategyTerms.application(strategy, subject), 1).exists(List::isEmpty);
  }

  boolean mayGoOn(int depth) {
    return depth < DEEPEST && questions > 0;
  }

  /** A clause of a stepwise program is shown as it was written. */
  String show(Term term) {
    return printer.apply(
        headOf(term).equals(Reserved.NORMAL_FORM) ? argumentsOf(term).head() : term);
  }

  String show(List<Term> terms) {
    return terms.take(3).map(this::show).mkString(" and ") + (terms.size() > 3 ? " and more" : "");
  }

  Explanation cite(Rule rule, List<Explanation> reasons) {
    String text = Shapes.shortened(Rules.textOf(rule, printer), 160);
    return Explanation.of(
            Rules.placeOf(rule).map(place -> place + ": ").getOrElse("") + text, reasons)
        .citing(rule);
  }
}

package dev.alces.strategies.explain;

import dev.alces.kernel.Program;
import dev.alces.kernel.Results;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * Answers a query, and accounts for what did not happen. For a stuck result it gives the innermost
 * stuck calls, each with the rules that came closest. For a query without a result it gives the
 * part of the strategy that failed, and on which term.
 *
 * <p>Conditions and parts of strategies are evaluated again, each in a run of its own, so their
 * effects happen again. An infinite result is explained from its beginning.
 *
 * <pre>{@code
 * Explainer.explain(program, query, RunOptions.defaults().withMaxSteps(1_000_000), script::print)
 *     .explanations()
 *     .forEach(System.out::println);
 * }</pre>
 */
public final class Explainer {
  /** What there is to say about a query. */
  public static final class Report {
    private final Option<Term> result;
    private final List<Explanation> explanations;
    private final Option<Stop> stop;

    private Report(Option<Term> result, List<Explanation> explanations, Option<Stop> stop) {
      this.result = result;
      this.explanations = explanations;
      this.stop = stop;
    }

    /** A report that is made elsewhere, such as by a notation that evaluates in its own way. */
    public static Report of(
        Option<Term> result, List<Explanation> explanations, Option<Stop> stop) {
      return new Report(result, explanations, stop);
    }

    /**
     * The first result, if there is one. A part that was not computed is the symbol {@code ...}.
     */
    public Option<Term> result() {
      return result;
    }

    /** Why calls are stuck, or why there is no result; empty if neither is so. */
    public List<Explanation> explanations() {
      return explanations;
    }

    /** The limit that the query reached, if it did. */
    public Option<Stop> stop() {
      return stop;
    }
  }

  private Explainer() {}

  /**
   * The query is a term, which may hold {@linkplain dev.alces.kernel.StrategyTerms#application
   * applications}. It is explained as it stands: {@link Program#check} finds its unknown labels and
   * clashes of sorts.
   *
   * @param options their limits hold for the query, and again for each part that is evaluated
   *     again. Once a few parts have reached a limit, no more are looked into.
   */
  public static Report explain(
      Program program, Term query, RunOptions options, Function<Term, String> printer) {
    var inquiry = new Inquiry(program, options, printer);
    if (List.ofAll(Subterms.of(query)).exists(Reserved::isApplication)) {
      Results results = program.run(options).results(query);
      if (results.hasNext()) {
        Term first = results.next();
        return new Report(Option.some(first), inquiry.stuck.calls(first, 0), Option.none());
      }
      List<Explanation> why =
          results.stop().isDefined()
              ? List.empty()
              : inquiry.failures.inside(query, 0).map(Finding::explanation).toList();
      return new Report(Option.none(), why, results.stop());
    }
    var prefix = new Prefix(inquiry.known);
    Option<Stop> stop = prefix.read(program.run(options), query);
    Term result = prefix.term();
    if (result.equals(Shapes.ELLIPSIS)) {
      return new Report(Option.none(), List.empty(), stop);
    }
    List<Explanation> stuck = inquiry.stuck.calls(result, 0);
    if (stuck.isEmpty()) {
      stuck = inquiry.stuck.asData(result);
    }
    return new Report(Option.some(result), stuck, stop);
  }
}

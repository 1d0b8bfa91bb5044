package dev.alces.strategies.graph;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Signature;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.internal.Vocabulary;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;

/** Finds the rule and the position of a step, by trying the strategy's rules on the term again. */
final class Attribution {
  private static final int PLACES = 2_000;
  private static final int RESULTS = 200;
  private static final RunOptions REPLAY = RunOptions.defaults().withMaxSteps(100_000);

  /** A rule, and the same as a strategy, with the arguments that its label was given. */
  private record Candidate(Rule rule, Term left, Term strategy) {}

  private record Step(Rule rule, List<Integer> position) {}

  private final Program program;
  private final ArrayList<Candidate> candidates = new ArrayList<>();
  private final Map<Term, List<Step>> steps = new HashMap<>();
  private int source = -1;

  Attribution(Program program, Strategy step) {
    this.program = program;
    var seen = new HashSet<Term>();
    var pending = new ArrayDeque<Term>(Subterms.of(step.term()));
    while (!pending.isEmpty()) {
      Term use = pending.remove();
      if (!(headOf(use) instanceof Symbol head) || !seen.add(use)) {
        continue;
      }
      for (Rule inline : StrategyTerms.ruleOf(use)) {
        candidates.add(new Candidate(inline, inline.left(), use));
      }
      Option<String> label =
          head.equals(Vocabulary.RULES)
              ? Option.some(Reserved.EQUATIONS)
              : StrategyTerms.labelOf(head);
      for (Rule rule : program.rules().filter(r -> label.isDefined() && r.label().equals(label))) {
        if (isStep(rule)) {
          add(rule, use);
        } else {
          pending.addAll(Subterms.of(rule.right()));
        }
      }
    }
  }

  /** Whether a rule is labelled, and does more than name a strategy. */
  static boolean isStep(Rule rule) {
    return rule.label().isDefined()
        && !rule.label().contains(Reserved.LAZY)
        && !Reserved.isApplication(rule.right());
  }

  /** One edge for each way to make the step; but only the first of the equations at a position. */
  List<DerivationGraph.Edge> edges(int from, Term term, int to, Term result) {
    if (source != from) {
      source = from;
      replay(term);
    }
    List<DerivationGraph.Edge> found =
        steps
            .getOrDefault(result, List.empty())
            .distinctBy(step -> List.<Object>of(step.rule().label(), step.position()))
            .map(
                step ->
                    new DerivationGraph.Edge(from, to, Option.some(step.rule()), step.position()));
    return found.isEmpty()
        ? List.of(new DerivationGraph.Edge(from, to, Option.none(), List.empty()))
        : found;
  }

  private void add(Rule rule, Term use) {
    if (!Rules.variables(use).isEmpty()) {
      return;
    }
    Term wanted = Shapes.build(headOf(use), rule.parameters());
    var matches = program.matcher().matches(wanted, use, Substitution.empty());
    if (matches.hasNext()) {
      Rule given = Rules.instance(rule, matches.next(), rule.qualifications());
      candidates.add(new Candidate(rule, given.left(), StrategyTerms.inline(given)));
    }
  }

  private void replay(Term term) {
    steps.clear();
    Run run = program.run(REPLAY);
    Signature signature = program.signature();
    for (Shapes.Place place : Shapes.places(term, PLACES)) {
      for (Candidate candidate : candidates) {
        boolean fits =
            candidate.left() instanceof Variable any
                ? any.sort().forAll(sort -> signature.sortOf(place.term()).forAll(sort::equals))
                : headOf(candidate.left()).equals(headOf(place.term()));
        if (!fits) {
          continue;
        }
        var step = new Step(candidate.rule(), place.position());
        for (Term reduct :
            run.apply(candidate.strategy(), place.term()).take(RESULTS).getOrElse(List.empty())) {
          for (Term whole : run.normalize(Shapes.replace(term, step.position(), reduct))) {
            steps.merge(whole, List.of(step), List::appendAll);
          }
        }
      }
    }
  }
}

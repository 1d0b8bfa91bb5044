package dev.alces.strategies.laws;

import dev.alces.kernel.Program;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.Traversals;
import dev.alces.strategies.internal.analysis.Rules;
import io.vavr.collection.List;

/** Strategies over the labels of a program, by their number of symbols. */
final class SmallStrategies {
  static final int LARGEST = 3;

  private final List<List<Strategy>> bySize;

  SmallStrategies(Program program, Sort sort) {
    Term subject = Variable.of("subject", sort);
    List<Strategy> labels =
        Rules.labels(program, rule -> true)
            .filter(label -> program.check(label.on(subject)).isEmpty());
    List<Strategy> atoms = labels.append(Strategies.id()).append(Strategies.fail());
    List<Strategy> steps = labels.append(Strategies.id());
    List<Strategy> pairs =
        steps.flatMap(
            s ->
                steps.flatMap(
                    t -> List.of(Strategies.dk(s, t), s.then(t), Strategies.first(s, t))));
    List<Strategy> unary =
        labels.flatMap(s -> List.of(Strategies.attempt(s), Traversals.anywhere(s)));
    this.bySize = List.of(atoms, unary, pairs);
  }

  List<Strategy> ofSize(int size) {
    return size > LARGEST ? List.empty() : bySize.get(size - 1);
  }
}

package dev.alces.kernel;

import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Oracle;
import dev.alces.kernel.internal.search.Crew;
import dev.alces.kernel.internal.search.RuleBook;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Connects one run's machine to all that lies outside it: Java, searches and other programs. */
final class Primitives implements Machine.Outside, RuleBook.Original {
  final Machine machine;

  /** Null if the run has one job. */
  final @Nullable Crew crew;

  private final Program program;
  private final RunOptions options;
  private final Map<Program, Machine> delegates = new HashMap<>();
  private final @Nullable Oracle oracle;
  private @Nullable RuleBook book;

  /** For a stepwise program that has been asked for a proof, the original under an oracle. */
  private @Nullable Primitives consulted;

  Primitives(Program program, RunOptions options, @Nullable Oracle oracle) {
    this.oracle = oracle;
    Evaluator evaluator = program.evaluator(options);
    this.program = program;
    this.options = options;
    this.machine =
        new Machine(evaluator.lexicon, options, evaluator.compiler(options), this, oracle);
    this.crew =
        options.jobs() == 1
                || options.maxSteps().isDefined()
                || options.observer().isDefined()
                || hasEffects(program)
            ? null
            : new Crew(
                machine,
                options.jobs(),
                options.stackBytes(),
                () -> new Primitives(program, options.withJobs(1), null).book());
  }

  /** A stepwise program has the effects of its original as functions of its own. */
  private static boolean hasEffects(Program program) {
    for (Equations.External external : Equations.of(program).externals()) {
      if (external instanceof Equations.Function && external.effectful()) {
        return true;
      }
    }
    return false;
  }

  RuleBook book() {
    if (book == null) {
      book =
          new RuleBook(
              machine,
              program.signature(),
              program.labels(),
              program.original() == null ? null : this,
              crew);
    }
    return book;
  }

  @Override
  public Node call(Procedure procedure, Node[] normalForms, int depth) {
    if (procedure.primitive instanceof Equations.Solve solve) {
      return book().solve(solve, (Term) normalForms[0], depth);
    }
    if (procedure.primitive instanceof Equations.Delegate delegate) {
      Machine other =
          delegates.computeIfAbsent(
              delegate.program(), key -> new Primitives(key, options.withJobs(1), null).machine);
      return machine.load(
          machine.delegate(other, depth, () -> other.normalForm((Term) normalForms[0])));
    }
    machine.poll();
    var function = (Equations.Function) Objects.requireNonNull(procedure.primitive);
    Option<Term> result = function.builtin().apply(List.of(normalForms).map(Term.class::cast));
    if (result.isDefined()) {
      if (oracle != null) {
        oracle.found(null);
      }
      return machine.load(result.get());
    }
    Functor functor = Objects.requireNonNull(procedure.functor);
    return normalForms.length == 0
        ? machine.lexicon.entry(functor).constant
        : Compound.of(functor, normalForms);
  }

  @Override
  public Oracle.@Nullable Redex firstStep(Term term) {
    if (consulted == null) {
      RunOptions plain =
          options.withSharing(RunOptions.Sharing.RULES).withMemo(List.empty()).withJobs(1);
      consulted =
          new Primitives(Objects.requireNonNull(program.original()).program(), plain, new Oracle());
    }
    Machine other = consulted.machine;
    Oracle watching = Objects.requireNonNull(consulted.oracle);
    return machine.delegate(other, 0, () -> watching.firstStep(other, term));
  }

  @Override
  public @Nullable String nameOf(Rule rule) {
    return Objects.requireNonNull(program.original()).names().get(rule);
  }
}

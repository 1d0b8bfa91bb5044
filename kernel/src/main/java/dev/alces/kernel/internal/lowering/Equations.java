package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that a program consists of. The rules have passed their checks. */
public record Equations(
    Signature signature,
    Matcher matcher,
    List<Rule> rules,
    List<Rule> labelled,
    List<Included> classes,
    List<External> externals,
    boolean unordered) {

  public static Equations of(EquationHolder program) {
    return program.held;
  }

  /** In a stepwise program, the labels that name single equations. Otherwise there are none. */
  public Set<String> equationNames() {
    var names = new HashSet<String>();
    for (External external : externals) {
      if (external instanceof Delegate delegate) {
        names.addAll(delegate.names().values());
      }
    }
    return names;
  }

  /**
   * An equation class, and the rule that stands for it in messages, with the place that asked for
   * it.
   */
  public record Included(EquationClass equations, Rule rule) {
    public static Included of(EquationClass equations, Option<Span> at) {
      Rule rule =
          Rule.of(
              equations.symbol().apply(Variable.of("x"), Variable.of("y")),
              Symbol.of(equations.name()));
      return new Included(equations, at.isEmpty() ? rule : rule.at(at.get()));
    }
  }

  /** Something that is done outside the automaton, and never speculatively. */
  public sealed interface Primitive {}

  /** A primitive that is the last resort of a symbol. */
  public sealed interface External extends Primitive {
    Symbol symbol();

    int arity();

    boolean effectful();
  }

  /** A symbol that is defined in Java. */
  public record Function(Symbol symbol, int arity, Builtin builtin, boolean effectful)
      implements External {}

  /** {@code symbol(t)} is the normal form of t in another program, under this run's limits. */
  public record Delegate(Symbol symbol, Program program, Map<Rule, String> names)
      implements External {
    @Override
    public int arity() {
      return 1;
    }

    /** The other program may have effects. */
    @Override
    public boolean effectful() {
      return true;
    }
  }

  /** A left side, and the procedure to call once it matches. */
  public record Entrant(List<Probe.Test> tests, Procedure fire) {}

  /** Reduces the arguments side by side, until a left side matches or none can. */
  public record Race(List<Entrant> entrants, Procedure otherwise, boolean nested)
      implements Primitive {}

  /** Gives the run's one call of the body on these normal forms. */
  public record Memo(Procedure body) implements Primitive {}

  /**
   * Gives {@code found(right side)} for the first solution of some equations on a call, if any has
   * one.
   *
   * @param modulo whether the call's head has a theory. Then the call is first flattened and
   *     sorted, and without a solution the answer is {@code found(call)}.
   */
  public record Solve(List<Rule> equations, boolean modulo) implements Primitive {}
}

package dev.alces.howl.internal.pattern;

import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Runs;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that is ready to be matched, any number of times and from any thread.
 *
 * @param names the symbol or variable of each slot
 * @param runs the slots that stand for runs of arguments
 * @param conditions the tests of its conditions
 */
public record Prepared(Pattern pattern, List<Term> names, BitSet runs, List<Term> conditions) {
  public static Prepared of(Term pattern, Theory theory) {
    return new Preparation(theory).prepare(pattern);
  }

  /** The variable under which a {@link Substitution} holds a slot. */
  public Variable variable(int slot) {
    if (names.get(slot) instanceof Symbol symbol) {
      return runs.get(slot) ? Variable.sequence(symbol.name()) : Variable.of(symbol.name());
    }
    return (Variable) names.get(slot);
  }

  /** The term with each symbol that names a slot replaced by its variable. */
  public Term withVariables(Term term) {
    return Terms.mapLeaves(
        term, leaf -> names.contains(leaf) ? variable(names.indexOf(leaf)) : leaf);
  }

  /** Whether a substitution binds any of the names. */
  public boolean isBoundIn(Substitution bound) {
    for (int slot = 0; !bound.isEmpty() && slot < names.size(); slot++) {
      if (bound.get(variable(slot)).isDefined()) {
        return true;
      }
    }
    return false;
  }

  /** The slots, with the values that a substitution gives them. */
  public @Nullable Term[] slots(Substitution bound) {
    var values = new Term[names.size()];
    for (int slot = 0; slot < values.length; slot++) {
      Variable variable = variable(slot);
      Term value = bound.get(variable).getOrNull();
      values[slot] =
          variable.isSequence() && value instanceof Application run
              ? Runs.of(Rope.argumentsOf(run))
              : value;
    }
    return values;
  }

  /** The substitution, extended by the slots that it lacks. An empty slot is an empty run. */
  public Substitution extend(Substitution bound, @Nullable Term[] values) {
    for (int slot = 0; slot < names.size(); slot++) {
      Variable variable = variable(slot);
      bound = bound.bind(variable, valueOf(variable, values[slot])).getOrElse(bound);
    }
    return bound;
  }

  /** What a variable is bound to, given what its slot holds. */
  public static Term valueOf(Variable variable, @Nullable Term held) {
    Term value = Objects.requireNonNullElse(held, Runs.EMPTY);
    return variable.isSequence()
        ? Expression.of(Names.SEQUENCE, Runs.termsOf(value))
        : Runs.asTerm(value);
  }
}

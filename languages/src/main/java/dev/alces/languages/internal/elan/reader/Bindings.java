package dev.alces.languages.internal.elan.reader;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.theory.Descent;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The variables that have a value at some point of a rule. */
final class Bindings {
  /** What {@link #closed} must look at. */
  private static final Predicate<Term> OPEN =
      new Predicate<>() {
        @Override
        public boolean test(Term term) {
          return term instanceof Variable || Templates.has(term, Templates.INLINE);
        }
      };

  private final Theory theory;
  private final Variables variables;
  private final Set<Variable> bound = new LinkedHashSet<>();

  Bindings(Theory theory, Variables variables) {
    this.theory = theory;
    this.variables = variables;
  }

  Bindings copy() {
    var copy = new Bindings(theory, variables);
    copy.bound.addAll(bound);
    return copy;
  }

  Variables variables() {
    return variables;
  }

  boolean has(Variable variable) {
    return bound.contains(variable);
  }

  /** Binds the variables of a pattern, and gives the clauses that must follow its match. */
  List<Clause> bind(Term pattern) {
    bound.addAll(Subterms.variables(pattern));
    var guards = new ArrayList<Clause>();
    for (Term guard : guards(pattern)) {
      guards.add(new Clause.Equal(guard, Symbol.TRUE));
    }
    return guards;
  }

  /** Binds what all the branches do. */
  void join(List<Bindings> branches) {
    if (!branches.isEmpty()) {
      bound.addAll(branches.get(0).bound);
      for (Bindings branch : branches) {
        bound.retainAll(branch.bound);
      }
    }
  }

  /** Only a numeral is equal to itself as an integer. */
  private List<Term> guards(Term pattern) {
    var guards = new ArrayList<Term>();
    for (Term part : Subterms.of(pattern)) {
      if (Templates.has(part, Templates.NUMERAL)) {
        guards.add(requireNonNull(theory.withCode("equ")).symbol().apply(part, part));
      }
    }
    return guards;
  }

  /**
   * A term to evaluate here, in which each inline rule lists what it captures.
   *
   * @throws Rejection if it has an unbound variable
   */
  Term closed(Term term) {
    if (!Templates.holds(term, OPEN)) {
      return term;
    }
    return new Descent<Set<Variable>>() {
      @Override
      protected Term leaf(Term leaf, Set<Variable> known) {
        if (leaf instanceof Variable variable && !known.contains(variable)) {
          throw unbound(variable, known);
        }
        return leaf;
      }

      @Override
      protected Set<Variable> context(Application parent, int index, Set<Variable> known) {
        if (!Templates.has(parent, Templates.INLINE)) {
          return known;
        }
        var inner = new LinkedHashSet<>(known);
        inner.addAll(Subterms.variables(parent.argument(1)));
        return inner;
      }

      @Override
      protected Term leave(Application old, List<Term> arguments, Set<Variable> known) {
        if (!Templates.has(old, Templates.INLINE)) {
          return super.leave(old, arguments, known);
        }
        var captured = new LinkedHashSet<>(Subterms.variables(old));
        captured.retainAll(known);
        arguments.set(0, Templates.TUPLE.apply(captured));
        arguments.addAll(3, guards(old.argument(1)));
        return old.head().apply(arguments);
      }
    }.over(term, bound);
  }

  private Rejection unbound(Variable variable, Set<Variable> known) {
    var names = new ArrayList<String>();
    for (Variable other : known) {
      names.add(other.name());
    }
    return Rejection.of(
        variables.placeOf(variable),
        "the variable " + variable + " is not bound here",
        Spelling.advice(
            variable.name(),
            names,
            "bind it on the left side, or in an earlier where (in every branch of a choose)"));
  }
}

package dev.alces.kernel;

import dev.alces.kernel.internal.term.Fold;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** An immutable, finite map from variables to terms. */
public final class Substitution {
  /** The bindings form a list, newest first: a rule has few, and a search shares the tails. */
  private record Binding(Variable variable, Term value, @Nullable Binding rest) {}

  private static final Substitution EMPTY = new Substitution(null);

  private final @Nullable Binding bindings;

  private Substitution(@Nullable Binding bindings) {
    this.bindings = bindings;
  }

  public static Substitution empty() {
    return EMPTY;
  }

  public boolean isEmpty() {
    return bindings == null;
  }

  public Option<Term> get(Variable variable) {
    return Option.of(valueOf(variable));
  }

  /** This substitution with the binding added; none if the variable has another value already. */
  public Option<Substitution> bind(Variable variable, Term value) {
    Term old = valueOf(variable);
    if (old == null) {
      return Option.some(new Substitution(new Binding(variable, value, bindings)));
    }
    return old.equals(value) ? Option.some(this) : Option.none();
  }

  /** This substitution without a binding for the variable. */
  public Substitution remove(Variable variable) {
    Binding kept = null;
    for (Binding b = bindings; b != null; b = b.rest()) {
      if (!b.variable().equals(variable)) {
        kept = new Binding(b.variable(), b.value(), kept);
      }
    }
    return new Substitution(kept);
  }

  /** The bindings, in the order of their variables. */
  public Map<Variable, Term> toMap() {
    Map<Variable, Term> map = TreeMap.empty();
    for (Binding b = bindings; b != null; b = b.rest()) {
      map = map.put(b.variable(), b.value());
    }
    return map;
  }

  /**
   * The term with every bound variable replaced, in heads too, in one pass. Where a {@linkplain
   * Variable#sequence sequence variable} is an argument, the arguments of its value take its place.
   */
  public Term apply(Term term) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term subterm) {
        if (subterm instanceof Variable variable) {
          Term value = valueOf(variable);
          return value == null ? variable : value;
        }
        return subterm instanceof Application ? null : subterm;
      }

      @Override
      protected Term combine(Application old, Term head, java.util.List<Term> arguments) {
        var spliced = new ArrayList<Term>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
          if (old.argument(i) instanceof Variable variable
              && variable.isSequence()
              && arguments.get(i) instanceof Application run) {
            for (int j = 0; j < run.arity(); j++) {
              spliced.add(run.argument(j));
            }
          } else {
            spliced.add(arguments.get(i));
          }
        }
        return head.apply(spliced);
      }
    }.over(term);
  }

  private @Nullable Term valueOf(Variable variable) {
    for (Binding b = bindings; b != null; b = b.rest()) {
      if (b.variable().name().equals(variable.name())
          && b.variable().isSequence() == variable.isSequence()) {
        return b.value();
      }
    }
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Substitution that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().iterator().map(b -> b._1() + " -> " + b._2()).mkString("{", ", ", "}");
  }
}

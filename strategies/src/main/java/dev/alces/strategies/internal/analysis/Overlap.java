package dev.alces.strategies.internal.analysis;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A most general term to which two {@linkplain Rules#cases plain rules} both apply.
 *
 * @param inner renamed apart from the outer; it applies at the position, and the outer at the root
 * @param classes of the variables that remain, and that a qualification confines
 */
public record Overlap(
    Rule outer,
    Rule inner,
    List<Integer> position,
    Substitution unifier,
    io.vavr.collection.Map<Variable, SymbolClass> classes) {

  /** The overlap at a place of the outer rule's left side, by syntactic unification. */
  public static Option<Overlap> of(Rule outer, Shapes.Place place, Rule other, Definitions known) {
    if (clash(place.term(), other.left())) {
      return Option.none();
    }
    Rule inner = Rules.apart(other, outer);
    Substitution unifier = unify(place.term(), inner.left());
    if (unifier == null) {
      return Option.none();
    }
    io.vavr.collection.Map<Variable, SymbolClass> classes = io.vavr.collection.TreeMap.empty();
    for (Rule rule : List.of(outer, inner)) {
      for (Qualification qualification : rule.qualifications()) {
        SymbolClass symbols = Rules.classOf(rule, qualification.variable()).get();
        Term value = unifier.apply(qualification.variable());
        if (value instanceof Variable free && classes.getOrElse(free, symbols) == symbols) {
          classes = classes.put(free, symbols);
        } else if (!known.isIn(symbols, value)) {
          return Option.none();
        }
      }
    }
    return Option.some(new Overlap(outer, inner, place.position(), unifier, classes));
  }

  public static Option<Overlap> atRoot(Rule outer, Rule inner, Definitions known) {
    return of(outer, new Shapes.Place(outer.left(), List.empty()), inner, known);
  }

  public Term term() {
    return unifier.apply(outer.left());
  }

  public Term byOuter() {
    return unifier.apply(outer.right());
  }

  public Term byInner() {
    return Shapes.replace(term(), position, unifier.apply(inner.right()));
  }

  /** Whether the rules ask contrary things of one term, so that at most one of them applies. */
  public boolean isExcluded(Definitions known) {
    for (Clause one : outer.clauses()) {
      for (Clause other : inner.clauses()) {
        List<Term> these = one.terms().map(unifier::apply);
        List<Term> those = other.terms().map(unifier::apply);
        if (one instanceof Clause.Equal && other instanceof Clause.Equal) {
          Term value = these.last();
          if (these.head().equals(those.head())
              && !Shapes.sameRoot(value, those.last())
              && List.of(value, those.last())
                  .forAll(t -> !(t instanceof Variable) && !known.isDefined(headOf(t)))) {
            return true;
          }
        } else if (these.size() == 2
            && (these.equals(those) || these.equals(those.reverse()))
            && List.of(one, other).exists(Clause.Equal.class::isInstance)
            && List.of(one, other).exists(Clause.Unequal.class::isInstance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Most pairs differ in a symbol, and need no renaming to show it. */
  private static boolean clash(Term one, Term other) {
    var pending = new ArrayDeque<Term>();
    pending.push(one);
    pending.push(other);
    while (!pending.isEmpty()) {
      Term left = pending.pop();
      Term right = pending.pop();
      if (!(left instanceof Variable || right instanceof Variable)
          && !decompose(left, right, pending)) {
        return true;
      }
    }
    return false;
  }

  private static boolean decompose(Term left, Term right, ArrayDeque<Term> pending) {
    if (!Shapes.sameRoot(left, right)) {
      return false;
    }
    for (int i = Shapes.arityOf(left) - 1; i >= 0; i--) {
      pending.push(((Application) right).argument(i));
      pending.push(((Application) left).argument(i));
    }
    return true;
  }

  private static @Nullable Substitution unify(Term one, Term other) {
    Substitution unifier = Substitution.empty();
    var pending = new ArrayDeque<Term>();
    pending.push(other);
    pending.push(one);
    while (!pending.isEmpty()) {
      Term left = unifier.apply(pending.pop());
      Term right = unifier.apply(pending.pop());
      if (!(left instanceof Variable || right instanceof Variable)) {
        if (!decompose(left, right, pending)) {
          return null;
        }
      } else if (!left.equals(right)) {
        var variable = (Variable) (right instanceof Variable ? right : left);
        Term value = right instanceof Variable ? left : right;
        if (Rules.variables(value).contains(variable)) {
          return null;
        }
        Substitution step = Rules.binding(variable, value);
        Substitution composed = step;
        for (var old : unifier.toMap()) {
          composed = composed.bind(old._1(), step.apply(old._2())).get();
        }
        unifier = composed;
      }
    }
    return unifier;
  }
}

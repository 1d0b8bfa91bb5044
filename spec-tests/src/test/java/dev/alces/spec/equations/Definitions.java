package dev.alces.spec.equations;

import dev.alces.kernel.Application;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Regularity and strong left-sequentiality of linear left sides, decided on trees as Hoffmann and
 * O'Donnell define them (section 1.1 and Definition 4.2), without strings or automata.
 */
final class Definitions {
  /** The left sides of the equation classes. */
  static final io.vavr.collection.Map<EquationClass, Rule> PREDEFINED =
      List.of(EquationClass.values()).toLinkedMap(equations -> equations, Definitions::leftSideOf);

  /** Stands for the integers but 0, which no symbol class names. */
  static final Variable DIVISOR = Variable.of("Divisor");

  /** A tree whose nodes are sets of roots. The empty set is the paper's unknown part, ω. */
  private record Context(Set<Term> roots, List<Context> children) {
    static final Context UNKNOWN = new Context(Set.of(), List.empty());

    boolean isUnknown() {
      return roots.isEmpty();
    }

    /** Whether the two have a common instance. */
    boolean unifies(Context other) {
      return isUnknown()
          || other.isUnknown()
          || (!Collections.disjoint(roots, other.roots)
              && children.corresponds(other.children, Context::unifies));
    }

    Context at(List<Integer> path) {
      return path.isEmpty() || isUnknown() ? this : children.get(path.head()).at(path.tail());
    }

    Context with(List<Integer> path, Context part) {
      return path.isEmpty()
          ? part
          : new Context(
              roots, children.update(path.head(), child -> child.with(path.tail(), part)));
    }

    List<Context> properParts() {
      return children
          .filter(child -> !child.isUnknown())
          .flatMap(child -> child.properParts().prepend(child));
    }
  }

  private final List<Rule> rules;
  private final Matching matching;
  private final List<Term> constants;
  private final Map<Rule, List<Context>> sides = new HashMap<>();

  Definitions(List<Rule> rules, Set<Term> declared) {
    this.rules = rules;
    var noAtoms = new HashSet<>(declared);
    rules.forEach(rule -> noAtoms.add(rule.left()));
    this.matching = new Matching(noAtoms, new Budget(Long.MAX_VALUE));
    // The constants that no left side names are alike, so one of each class stands for them all.
    this.constants =
        rules
            .flatMap(rule -> Terms.subterms(rule.left()))
            .filter(term -> !(term instanceof Variable || term instanceof Application))
            .appendAll(
                List.of(
                    Symbol.TRUE,
                    Symbol.FALSE,
                    Numeral.of(0),
                    Numeral.of(-77),
                    Symbol.of("unnamed"),
                    Literal.of("unnamed")))
            .distinct();
    rules.forEach(rule -> sides.put(rule, contexts(rule.left(), rule.qualifications())));
  }

  Matching matching() {
    return matching;
  }

  boolean meetsRestrictions() {
    return isRegular() && isLeftSequential();
  }

  boolean isRegular() {
    return rules.forAll(one -> rules.forAll(other -> !overlaps(one, other)));
  }

  /** Restrictions 3 and 4: whether the second can match the first's redex, or a part of it. */
  boolean overlaps(Rule outer, Rule inner) {
    return sides
        .get(outer)
        .flatMap(side -> outer == inner ? side.properParts() : side.properParts().prepend(side))
        .exists(part -> sides.get(inner).exists(part::unifies));
  }

  private boolean isLeftSequential() {
    List<Context> all = rules.flatMap(sides::get);
    return decides(all, Context.UNKNOWN, List.of(List.empty()));
  }

  /**
   * Whether every traversal that goes on from this left context can tell, from what it has seen,
   * what to do with a redex at the next position. It cannot if one instance of the context needs
   * that redex reduced, while another has a redex above it that may erase it.
   */
  private static boolean decides(List<Context> all, Context seen, List<List<Integer>> unvisited) {
    if (unvisited.isEmpty()) {
      return true;
    }
    List<Integer> next = unvisited.head();
    List<Context> demands =
        List.range(0, Math.max(1, next.size()))
            .flatMap(
                depth ->
                    all.filter(seen.at(next.take(depth))::unifies)
                        .map(side -> side.at(next.drop(depth))));
    if (demands.forAll(Context::isUnknown)) {
      return decides(all, seen, unvisited.tail());
    }
    return !demands.exists(Context::isUnknown)
        && demands
            .flatMap(Context::roots)
            .distinct()
            .forAll(
                root -> {
                  int arity = Terms.arguments(root).size();
                  Context more =
                      seen.with(next, new Context(Set.of(root), List.fill(arity, Context.UNKNOWN)));
                  // A context that no left side fits has a stable root, and its parts are traversed
                  // afresh.
                  return !all.exists(more::unifies)
                      || decides(
                          all,
                          more,
                          unvisited.tail().prependAll(List.range(0, arity).map(next::append)));
                });
  }

  /** The left sides that a qualified pattern stands for. */
  private List<Context> contexts(Term pattern, List<Qualification> qualifications) {
    if (pattern instanceof Variable) {
      return qualifications
          .find(q -> q.variable().equals(pattern))
          .map(q -> q.forms().flatMap(form -> contexts(q.variable(), form)))
          .getOrElse(List.of(Context.UNKNOWN));
    }
    List<Term> arguments = Terms.arguments(pattern);
    Set<Term> root = Set.of(Terms.over(pattern, arguments.map(any -> Variable.of("_"))));
    return arguments
        .foldRight(
            List.of(List.<Context>empty()),
            (argument, tails) ->
                contexts(argument, qualifications)
                    .flatMap(first -> tails.map(tail -> tail.prepend(first))))
        .map(children -> new Context(root, children));
  }

  private List<Context> contexts(Variable variable, Qualification.Form form) {
    if (form instanceof Qualification.Like like) {
      return contexts(like.pattern(), like.qualifications());
    }
    List<Term> members =
        constants.filter(c -> matching.isIn(c, ((Qualification.InClass) form).symbols()));
    return List.of(
        new Context(
            (variable.equals(DIVISOR) ? members.remove(Numeral.of(0)) : members).toJavaSet(),
            List.empty()));
  }

  private static Rule leftSideOf(EquationClass equations) {
    boolean divides = equations == EquationClass.DIVINT || equations == EquationClass.MODINT;
    Variable x = Variable.of("X");
    Variable y = Variable.of(divides ? "Divisor" : "Y");
    SymbolClass operands =
        equations == EquationClass.EQUATOM
            ? SymbolClass.ATOMIC_SYMBOLS
            : SymbolClass.INTEGER_NUMERALS;
    return Rule.of(equations.symbol().apply(x, y), x)
        .with(Qualification.in(x, operands))
        .with(Qualification.in(y, operands));
  }
}

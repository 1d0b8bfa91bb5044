package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Expansion as a strategy: outermost first, then from left to right.
 *
 * <pre>
 * expand(s)          = first(step(s), inside(s))
 * [step(s)] t       =&gt; u if u = t, else [expand(s')](u)     where u := [one(macro(s, t))](t)
 * [inside(s)] t     =&gt; t with the parts [each(expand(s))](parts(t))
 * </pre>
 */
final class Expansion {
  /** The helper rules go along chains of these, so that a step costs the same at any length. */
  static final Symbol CONS = Symbol.of("$cons");

  static final Symbol NIL = Symbol.of("$nil");

  private Expansion() {}

  /** Expands all calls of the macros of a {@link Scope}. It has exactly one result. */
  static Strategy expand(Term scope) {
    return Strategies.label("$expand", scope);
  }

  /** Applies a strategy to the items of a chain, from first to last. */
  static Strategy each(Strategy strategy) {
    return Strategies.label("$each", strategy);
  }

  static Term chain(List<Term> items) {
    Term chain = NIL;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = CONS.apply(items.get(i), chain);
    }
    return chain;
  }

  static List<Term> items(Term chain) {
    var items = new ArrayList<Term>();
    for (Term rest = chain; rest instanceof Application link; rest = link.argument(1)) {
      items.add(link.argument(0));
    }
    return items;
  }

  /** The parts of a form that have calls to expand. */
  static List<Term> parts(Term form, Predicate<Term> hasCalls) {
    var parts = new ArrayList<Term>();
    if (form instanceof Application call && hasCalls.test(call)) {
      for (int i = -1; i < call.arity(); i++) {
        Term part = i < 0 ? call.head() : call.argument(i);
        if (hasCalls.test(part)) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** The form with others in place of its {@link #parts}. */
  static Term withParts(Term form, List<Term> parts, Predicate<Term> hasCalls) {
    if (parts.isEmpty()) {
      return form;
    }
    var call = (Application) form;
    Iterator<Term> next = parts.iterator();
    Term head = hasCalls.test(call.head()) ? next.next() : call.head();
    Term[] arguments = new Term[call.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = hasCalls.test(call.argument(i)) ? next.next() : call.argument(i);
    }
    return head.apply(arguments);
  }

  static List<Rule> rules() {
    Variable scope = Variable.of("scope");
    Variable inner = Variable.of("inner");
    Variable t = Variable.of("t");
    Variable u = Variable.of("u");
    Variable rest = Variable.of("rest");
    Variable done = Variable.of("done");
    Strategy s = Strategies.variable("s");
    Strategy step = Strategies.label("$step", scope);
    Strategy inside = Strategies.label("$inside", scope);
    Strategy again = Strategies.ifThenElse(Helper.SAME.on(t, u), Strategies.id(), expand(inner));
    return List.of(
        expand(scope).definedAs(Strategies.first(step, inside)),
        step.definedAs(t, again.on(Helper.PLACED.on(u, inner)))
            .where(u, Strategies.one(Strategy.of(Helper.MACRO.on(scope, t))).on(t))
            .where(inner, Helper.DEEPER.on(scope, t)),
        inside
            .definedAs(t, Helper.WITH_PARTS.on(t, done, scope))
            .where(done, each(expand(scope)).on(Helper.PARTS.on(t, scope))),
        each(s).definedAs(NIL, NIL),
        each(s)
            .definedAs(CONS.apply(t, rest), CONS.apply(u, done))
            .where(u, s.on(t))
            .where(done, each(s).on(rest)));
  }
}

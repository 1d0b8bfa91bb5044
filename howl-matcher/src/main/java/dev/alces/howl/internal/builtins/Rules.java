package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.Rewriting;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.rules.RuleIndex;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Reads rules and patterns that are given as arguments, and remembers the recent ones. */
final class Rules {
  private static final int REMEMBERED = 256;

  /** Returns to the machine, knowing whether there is a match. */
  interface Verdict {
    Term given(boolean matches);
  }

  private final Machine machine;
  private final IdentityHashMap<Term, RuleIndex> recent = new IdentityHashMap<>();

  Rules(Machine machine) {
    this.machine = machine;
  }

  static boolean isRule(Term term) {
    return Terms.as(term, Names.RULE, 2) != null || Terms.as(term, Names.RULE_DELAYED, 2) != null;
  }

  /** A rule, or a list of them. */
  RuleIndex read(Term rules) {
    RuleIndex index = recent.get(rules);
    if (index != null) {
      return index;
    }
    var definitions = new ArrayList<Definition>();
    for (Term term : Terms.listed(rules)) {
      if (!isRule(term)) {
        throw new Refusal("reps", "`` is neither a rule nor a list of rules", rules);
      }
      Term left = ((Application) term).argument(0);
      Rule rule = Rule.of(left, ((Application) term).argument(1));
      Span place = machine.placeOf(rule.right());
      definitions.add(new Definition(place == null ? rule : rule.at(place)));
    }
    index = new RuleIndex(definitions, machine.symbols.patterns);
    if (recent.size() == REMEMBERED) {
      recent.clear();
    }
    recent.put(rules, index);
    return index;
  }

  /** A pattern, as the one rule that has it as its left side. */
  static Definition[] pattern(Term pattern) {
    return new Definition[] {new Definition(Rule.of(pattern, Names.TRUE))};
  }

  /**
   * Returns to the machine with the first result of the rules, not evaluated, or {@link Walk#KEEP}.
   */
  Term first(Definition[] rules, Term subject, Rewriting.Purpose purpose) {
    return new Rewriting(machine, rules, subject, purpose) {
      @Override
      protected Term found(Code result, @Nullable Term[] slots) {
        return result.instantiate(slots);
      }

      @Override
      protected Term exhausted() {
        return Walk.KEEP;
      }
    }.next();
  }

  Term matches(Term subject, Term pattern, Verdict then) {
    return matches(subject, pattern(pattern), then);
  }

  Term matches(Term subject, Definition[] pattern, Verdict then) {
    machine.push(result -> then.given(!TermOrder.same(result, Walk.KEEP)));
    return first(pattern, subject, Rewriting.Purpose.TEST);
  }
}

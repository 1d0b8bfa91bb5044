package dev.alces.strategies.internal;

import static dev.alces.strategies.internal.Operator.argument;
import static dev.alces.strategies.internal.Operator.arityOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.term.Subterms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * How far below a node a change can make it a redex of some steps. A left side that clashes with
 * the node at some depth goes on clashing, whatever changes deeper down. One that does not clash
 * has failed by a condition or a repeated variable, and these see the whole term.
 */
final class Reach {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  /** With more left sides for one symbol, a climb is cheaper than a look at each. */
  private static final int MOST_PATTERNS = 64;

  /** A left side, with a variable for each part that is not free. */
  private record Pattern(Term left, Rule rule) {}

  /** A part of a pattern, and the part of a node in its place. */
  private record Pair(Term pattern, Term subject, int depth) {}

  /** What a step must match first. */
  private static final class Guards {
    final Map<Term, List<Pattern>> byHead = new HashMap<>();

    /** Whether it may succeed on any term. */
    boolean open;
  }

  private final Search search;
  private final Term steps;
  private final List<Guards> guards = new ArrayList<>();

  /** For the steps that are the arguments of a strategy. */
  Reach(Search search, Term steps) {
    this.search = search;
    this.steps = steps;
    for (int i = 0; i < arityOf(steps); i++) {
      guards.add(guardsOf(argument(steps, i)));
    }
  }

  /** The greatest depth below a node, on which each step has failed, at which a change matters. */
  int of(Application node) {
    if (search.book.mayRewrite(node)) {
      return UNBOUNDED;
    }
    int reach = 0;
    for (int i = 0; i < guards.size(); i++) {
      if (Domain.takes(search, argument(steps, i), node)) {
        List<Pattern> patterns = guards.get(i).byHead.getOrDefault(node.head(), List.of());
        if (guards.get(i).open || patterns.size() > MOST_PATTERNS) {
          return UNBOUNDED;
        }
        for (Pattern pattern : patterns) {
          reach = Math.max(reach, clash(pattern, node));
        }
      }
    }
    return reach;
  }

  private Guards guardsOf(Term step) {
    var found = new Guards();
    var seen = new HashSet<Term>();
    var pending = new ArrayDeque<Term>();
    pending.push(step);
    while (!pending.isEmpty() && !found.open) {
      Term part = pending.pop();
      if (!seen.add(part)) {
        continue;
      }
      Term head = Search.headOf(part);
      Closure inline = Closure.in(part);
      List<Rule> rules = search.book.rulesOf(part);
      if (head instanceof Selection) {
        for (int i = 0; i < arityOf(part); i++) {
          pending.push(argument(part, i));
        }
      } else if (head instanceof Sequence && arityOf(part) > 0) {
        pending.push(argument(part, 0));
      } else if (head instanceof EquationStep equations && !equations.total) {
        search.book.rulesOf(equations.label).forEach(rule -> add(rule, found));
      } else if (inline != null) {
        add(inline.rule, found);
      } else if (rules.isEmpty()) {
        found.open = !(head instanceof Failure);
      }
      for (Rule rule : rules) {
        if (onlyNames(rule)) {
          pending.push(argument(rule.right(), 0));
        } else {
          add(rule, found);
        }
      }
    }
    return found;
  }

  /** Whether a rule is {@code x => [S](x)}, and no equation can make S another strategy. */
  private boolean onlyNames(Rule rule) {
    return rule.left() instanceof Variable
        && rule.clauses().isEmpty()
        && Reserved.isApplication(rule.right())
        && argument(rule.right(), 1).equals(rule.left())
        && Subterms.of(argument(rule.right(), 0)).stream().noneMatch(search.book::mayRewrite);
  }

  private void add(Rule rule, Guards found) {
    Term left = rule.left();
    var matcher = search.machine.lexicon.matcher;
    if (Patterns.role(left, matcher) != Matcher.Role.FREE) {
      left = Patterns.skeleton(left, matcher);
    }
    if (left instanceof Application node) {
      found
          .byHead
          .computeIfAbsent(node.head(), head -> new ArrayList<>())
          .add(new Pattern(left, rule));
    } else if (left instanceof Variable variable && !takesOnlyLeaves(rule, variable)) {
      found.open = true;
    }
  }

  /** The least depth at which a pattern and a node have different symbols. */
  private static int clash(Pattern pattern, Application node) {
    var pairs = new ArrayDeque<Pair>();
    pairs.add(new Pair(pattern.left(), node, 0));
    for (Pair pair = pairs.poll(); pair != null; pair = pairs.poll()) {
      Term subject = pair.subject();
      if (pair.pattern() instanceof Variable variable) {
        if (subject instanceof Application && takesOnlyLeaves(pattern.rule(), variable)) {
          return pair.depth();
        }
      } else if (pair.pattern() instanceof Application wanted) {
        if (!(subject instanceof Application found)
            || found.arity() != wanted.arity()
            || !found.head().equals(wanted.head())) {
          return pair.depth();
        }
        for (int i = 0; i < wanted.arity(); i++) {
          pairs.add(new Pair(wanted.argument(i), found.argument(i), pair.depth() + 1));
        }
      } else if (!pair.pattern().equals(subject)) {
        return pair.depth();
      }
    }
    return UNBOUNDED;
  }

  private static boolean takesOnlyLeaves(Rule rule, Variable variable) {
    return rule.qualifications()
        .exists(
            each ->
                each.variable().equals(variable)
                    && each.forms().forAll(Qualification.InClass.class::isInstance));
  }
}

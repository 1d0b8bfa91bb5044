package dev.alces.strategies.lint;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.internal.analysis.Definitions;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Rules out calls that cannot arise. A function that only constants lead to sees only the
 * constructors that their rules build: the sieve under {@code primes} never meets {@code nil}.
 */
final class Callers {
  private final Definitions known;
  private final Map<Term, Set<Term>> uses = new HashMap<>();
  private final Map<Term, Set<Term>> users = new HashMap<>();

  /** The symbols that only constants lead to. Any other may be given any arguments. */
  private final Set<Term> sheltered;

  Callers(Definitions known) {
    this.known = known;
    var exposed = new HashSet<Term>();
    for (Rule rule : known.program.rules()) {
      Term caller = headOf(rule.left());
      for (Term part :
          rule.clauses().flatMap(Clause::terms).append(rule.right()).flatMap(Subterms::of)) {
        if (rule.label().isDefined()) {
          exposed.add(headOf(part));
        } else if (!headOf(part).equals(caller)) {
          uses.computeIfAbsent(caller, key -> new HashSet<>()).add(headOf(part));
          users.computeIfAbsent(headOf(part), key -> new HashSet<>()).add(caller);
        }
      }
    }
    var entries =
        known
            .heads()
            .filter(head -> !users.containsKey(head))
            .partition(head -> known.equations(head).head().left() instanceof Application);
    this.sheltered = closure(entries._2(), uses);
    sheltered.removeAll(closure(entries._1().prependAll(exposed), uses));
  }

  boolean mayMake(Term call) {
    if (!sheltered.contains(headOf(call))) {
      return true;
    }
    List<Term> above = List.ofAll(closure(List.of(headOf(call)), users));
    Set<Term> built = closure(above.filter(head -> !users.containsKey(head)), uses);
    return List.ofAll(Subterms.of(call))
        .map(Subterms::headOf)
        .forAll(
            head ->
                !(head instanceof Symbol)
                    || built.contains(head)
                    || known.isIn(SymbolClass.TRUTH_VALUES, head));
  }

  private static Set<Term> closure(List<Term> start, Map<Term, Set<Term>> next) {
    var seen = new HashSet<>(start.toJavaList());
    var pending = new ArrayDeque<>(start.toJavaList());
    while (!pending.isEmpty()) {
      for (Term symbol : next.getOrDefault(pending.remove(), Set.of())) {
        if (seen.add(symbol)) {
          pending.add(symbol);
        }
      }
    }
    return seen;
  }
}

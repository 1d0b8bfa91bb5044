package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches a symbol for which no order of looking at the arguments is safe. Each left side is
 * compared with what has been reduced so far. While none matches, the subterms that they wait for
 * take {@link Turns}. A race keeps no state: between turns it is just the call again.
 */
final class Race {
  /** The steps that each candidate is offered on the spot, before any is given a turn. */
  private static final int FIRST_TRY = 64;

  private static final int FRAME = 512;

  private final Machine machine;
  private final Node[] arguments;

  /** What the left sides that can still match wait for, and what all of them do. */
  private final Set<Suspension> awaited = new LinkedHashSet<>();

  private @Nullable Set<Suspension> awaitedByAll;

  private Race(Machine machine, Node[] arguments) {
    this.machine = machine;
    this.arguments = arguments;
  }

  static Node run(
      Machine machine, int depth, Procedure self, Equations.Race symbol, Node[] arguments) {
    // A watch must see only steps that are taken in earnest.
    for (boolean tried = machine.watch != null; ; ) {
      var race = new Race(machine, arguments);
      for (Equations.Entrant entrant : symbol.entrants()) {
        Node[] matched = race.compare(entrant.tests());
        if (matched != null) {
          return Suspension.of(entrant.fire().id, matched);
        }
      }
      if (race.awaitedByAll == null) {
        return Suspension.of(symbol.otherwise().id, arguments);
      }
      var free = new ArrayList<>(race.awaited);
      free.removeIf(Suspension::isBusy);
      // Where a left side nests this symbol, the call may be wanted as it is, with no equation
      // applied.
      if (machine.watch != null) {
        machine.watch.arrange(free);
      }
      boolean common =
          !race.awaitedByAll.isEmpty() && (!symbol.nested() || race.awaited.size() == 1);
      if (common || free.isEmpty()) {
        Suspension needed = (free.isEmpty() ? race.awaited : race.awaitedByAll).iterator().next();
        if (machine.force(needed, depth - FRAME) instanceof Suspension) {
          return Suspension.of(self.id, arguments);
        }
      } else if (tried) {
        machine.giveTurn(free);
        return Suspension.of(self.id, arguments);
      } else {
        tried = !race.finishesOne(free, depth - FRAME);
      }
    }
  }

  private boolean finishesOne(List<Suspension> candidates, int depth) {
    for (Suspension candidate : candidates) {
      if (!(machine.speculate(candidate, depth, FIRST_TRY) instanceof Suspension)) {
        return true;
      }
    }
    return false;
  }

  /** The arguments to fire a left side on, if it matches. Otherwise notes what it waits for. */
  private Node @Nullable [] compare(List<Probe.Test> tests) {
    Map<Expr, Node> seen = new HashMap<>();
    Set<Suspension> waits = new LinkedHashSet<>();
    Set<Suspension> doubts = new LinkedHashSet<>();
    for (Probe.Test test : tests) {
      Expr at = test.subject();
      Node parent = at.kind == Expr.Kind.PART ? seen.get(at.operands[0]) : null;
      if (at.kind == Expr.Kind.PART && parent == null) {
        continue;
      }
      Node node =
          Suspension.resolve(
              parent == null ? arguments[at.index] : ((Compound) parent).child(at.index));
      if (node instanceof Suspension call) {
        Node asItStands = lookInto(call, test.label());
        (asItStands == null ? waits : doubts).add(call);
        if (asItStands != null) {
          seen.put(at, asItStands);
        }
      } else if (test.label().accepts(node)) {
        seen.put(at, node);
      } else if (doubts.isEmpty() || !liesInCall(at, seen, doubts)) {
        return null;
      } else {
        waits.addAll(doubts);
      }
    }
    if (waits.isEmpty()) {
      return doubts.isEmpty() ? arguments : withCallsAsTerms(tests, seen);
    }
    awaited.addAll(waits);
    awaited.addAll(doubts);
    // A call that may come to match as it stands must not be waited for to the end.
    waits.removeIf(call -> !doubts.isEmpty() || mayMatchUnfinished(tests));
    if (awaitedByAll == null) {
      awaitedByAll = waits;
    } else {
      awaitedByAll.retainAll(waits);
    }
    return null;
  }

  private boolean mayMatchUnfinished(List<Probe.Test> tests) {
    for (Probe.Test test : tests) {
      if (test.label().kind == Label.Kind.FUNCTOR
          && machine.lexicon.entry(test.label().functor()).definition() != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether a position lies inside a call that was looked into, which may yet become anything. */
  private boolean liesInCall(Expr position, Map<Expr, Node> seen, Set<Suspension> calls) {
    for (Expr at = position; at.kind == Expr.Kind.PART; at = at.operands[0]) {
      Expr above = at.operands[0];
      Node holder = above.kind == Expr.Kind.PART ? seen.get(above.operands[0]) : null;
      if (calls.contains(
          Suspension.resolve(
              holder == null ? arguments[above.index] : ((Compound) holder).child(above.index)))) {
        return true;
      }
    }
    return false;
  }

  /** An unreduced call of the symbol that a left side wants, as a term; otherwise null. */
  private @Nullable Node lookInto(Suspension call, Label label) {
    Procedure callee = machine.procedures[call.code & Suspension.PROCEDURE];
    Functor functor = callee.functor;
    if (call.isBusy() || functor == null || !Label.of(functor).equals(label)) {
      return null;
    }
    return functor.arity == Functor.BARE
        ? machine.lexicon.entry(functor).constant
        : Compound.of(functor, call.arguments(callee.arity));
  }

  /**
   * A copy of the matched part of the arguments, in which each call that was looked into is a term.
   */
  private Node[] withCallsAsTerms(List<Probe.Test> tests, Map<Expr, Node> seen) {
    Node[] copy = arguments.clone();
    Map<Expr, Compound> copies = new HashMap<>();
    for (Probe.Test test : tests) {
      Expr at = test.subject();
      Node node = Objects.requireNonNull(seen.get(at));
      if (node instanceof Compound compound) {
        node = Compound.of(Functor.of(compound), compound.children());
        copies.put(at, (Compound) node);
      }
      if (at.kind == Expr.Kind.ARGUMENT) {
        copy[at.index] = node;
      } else {
        Objects.requireNonNull(copies.get(at.operands[0])).update(at.index, node);
      }
    }
    return copy;
  }
}

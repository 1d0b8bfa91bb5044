package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Path;
import io.vavr.collection.List;
import java.util.Collections;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first step that the default strategy takes in a term itself, and not in something that
 * a condition has built. Taking such steps one after another is lazy evaluation without sharing.
 */
public final class Oracle extends Watch {
  /**
   * Where the step is, and by which rule. It unwinds the evaluation that found it.
   *
   * <p>The rule is null for a Java function.
   */
  public static final class Redex extends RuntimeException {
    public final transient List<Integer> position;
    public final transient @Nullable Rule rule;

    Redex(List<Integer> position, @Nullable Rule rule) {
      super(null, null, false, false);
      this.position = position;
      this.rule = rule;
    }
  }

  private final Random chance = new Random(1);

  /** Null if the term is normal. The oracle must be the machine's watch. */
  public @Nullable Redex firstStep(Machine machine, Term term) {
    try {
      Node graph = machine.load(term);
      locateAll(graph, machine.procedures);
      machine.answer(new Suspension(Procedure.NORMALIZE, graph, null, null));
      return null;
    } catch (Redex found) {
      machine.reset();
      return found;
    }
  }

  @Override
  void committed(State state, Node[] slots) {
    found(state.rule);
  }

  /** A rule, or else a Java function, applies to the running call. */
  public void found(@Nullable Rule rule) {
    if (pathOf(current) != Path.UNKNOWN) {
      throw new Redex(pathOf(current).get().get(), rule);
    }
  }

  @Override
  void becomes(Suspension call, Suspension rest) {
    if (pathOf(call) == Path.UNKNOWN) {
      locate(call, pathOf(rest));
    }
  }

  /** Each step is found afresh, with no memory of who has had a turn, so chance must be fair. */
  @Override
  void arrange(java.util.List<Suspension> candidates) {
    Collections.shuffle(candidates, chance);
  }

  @Override
  boolean wantsTree() {
    return true;
  }
}

package dev.alces.kernel.internal.term;

import dev.alces.kernel.Application;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a walk over a tree from taking exponential time where the tree is a small graph. */
public final class Revisits {
  /** A term with fewer branchings is walked as the tree that it is. */
  private static final int UNREMEMBERED = 1 << 16;

  private int branchings;
  private @Nullable Set<Application> entered;

  /** Whether to go below this node: false only if the walk has been there before. */
  public boolean enters(Application node) {
    if ((node.arity() < 2 && node.head() instanceof Atom) || ++branchings < UNREMEMBERED) {
      return true;
    }
    if (entered == null) {
      entered = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return entered.add(node);
  }
}

package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Term;
import java.util.HashMap;
import java.util.Map;

/** The patterns that have been prepared under the present attributes and defaults. */
public final class Patterns {
  private static final int REMEMBERED = 1 << 10;

  private final Theory theory;
  private final Map<Term, Prepared> prepared = new HashMap<>();
  private Object version = new Object();

  public Patterns(Theory theory) {
    this.theory = theory;
  }

  Theory theory() {
    return theory;
  }

  /** A token that is replaced whenever what was prepared becomes stale. */
  Object version() {
    return version;
  }

  public void invalidate() {
    version = new Object();
    prepared.clear();
  }

  Prepared prepare(Term pattern) {
    Prepared ready = prepared.get(pattern);
    if (ready == null) {
      ready = Prepared.of(pattern, theory);
      if (prepared.size() > REMEMBERED) {
        prepared.clear();
      }
      prepared.put(pattern, ready);
    }
    return ready;
  }
}

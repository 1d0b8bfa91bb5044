package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a call from its expansion at the cost of what is new in them. A plain comparison of {@code
 * f(x)} with {@code f(x + 1)} goes down all of x, so a macro that grows would take quadratic time.
 */
final class Fingerprints extends Fold<Integer> {
  private final IdentityHashMap<Term, Integer> known = new IdentityHashMap<>();

  boolean areEqual(Term call, Term expansion) {
    return call instanceof Application before
        && expansion instanceof Application after
        && before.arity() == after.arity()
        && before.head().equals(after.head())
        && over(before).equals(over(after))
        && before.equals(after);
  }

  @Override
  protected @Nullable Integer whole(Term term) {
    return term instanceof Application ? known.get(term) : Integer.valueOf(term.hashCode());
  }

  @Override
  protected Integer combine(Application application, Integer head, List<Integer> arguments) {
    int fingerprint = 31 * head + Integer.rotateLeft(arguments.hashCode() * 0x9E3779B9, 15);
    known.put(application, fingerprint);
    return fingerprint;
  }
}

package dev.alces.kernel;

import java.util.Iterator;

/** Matching, modulo whatever theory the heads have. A matcher is safe to share between threads. */
public interface Matcher {
  /** Matching of free symbols. There is at most one match; a repeated variable tests equality. */
  static Matcher syntactic() {
    return SyntacticMatcher.INSTANCE;
  }

  /**
   * Every extension of {@code bound} under which the pattern equals the subject, found on demand.
   *
   * @param subject a {@linkplain #canonical canonical} term, whose variables count as constants
   */
  Iterator<Substitution> matches(Term pattern, Term subject, Substitution bound);

  /** The one term that represents all those equal to this one in the theory. */
  default Term canonical(Term term) {
    return term;
  }
}

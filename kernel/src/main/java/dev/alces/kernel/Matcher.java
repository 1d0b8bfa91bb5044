package dev.alces.kernel;

import io.vavr.collection.List;
import java.util.Iterator;

/** Matching, modulo whatever theory the heads have. A matcher is safe to share between threads. */
public interface Matcher {
  /** What a head means in a pattern. */
  enum Role {
    /** It matches itself, argument by argument. */
    FREE,
    /** It matches itself, but its arguments may be regrouped or reordered. */
    THEORY,
    /** Nothing can be assumed: it may match other heads, or any number of arguments. */
    SPECIAL
  }

  /** A pattern that is ready for any number of subjects. It is safe to share between threads. */
  interface PreparedPattern {
    /**
     * Every match, found on demand, as a new array of the values of the variables.
     *
     * @param pulse is called often during a long search, and what it throws is let through
     */
    Iterator<Term[]> matches(Term subject, Runnable pulse);
  }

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

  /**
   * The same matches. A long search calls {@code pulse} often, and lets through what it throws:
   * that is how a run's limits reach it.
   */
  default Iterator<Substitution> matches(
      Term pattern, Term subject, Substitution bound, Runnable pulse) {
    return matches(pattern, subject, bound);
  }

  /**
   * Does once whatever work depends on the pattern alone. The matches and their order are those of
   * {@link #matches} from the empty substitution.
   *
   * @param variables variables of the pattern, in the order in which their values are wanted
   */
  default PreparedPattern prepare(Term pattern, List<Variable> variables) {
    return (subject, pulse) ->
        io.vavr.collection.Iterator.ofAll(matches(pattern, subject, Substitution.empty(), pulse))
            .map(match -> variables.map(match::apply).toJavaArray(Term[]::new));
  }

  /** The role of a head. Patterns of free heads alone are matched, and compiled, by the kernel. */
  default Role role(Symbol head) {
    return Role.THEORY;
  }

  /**
   * The canonical form of an application whose head has a {@linkplain Role#THEORY theory} and whose
   * arguments are canonical. It must have the same head. The evaluator calls this on every such
   * node that it builds.
   */
  default Application arrange(Application application) {
    return (Application) canonical(application);
  }

  /** The one term that represents all those equal to this one in the theory. */
  default Term canonical(Term term) {
    return term;
  }
}

package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;

/**
 * What some parses may spend together, beyond an allowance for each token that any text needs. Only
 * ambiguity uses it up, since readings can take cubic time and memory.
 */
public final class Effort {
  private static final long PER_TOKEN = 5_000;

  private long left;

  private Effort(long most) {
    this.left = most;
  }

  /** For all the modules of a program, or for one query. */
  public static Effort forInput() {
    return new Effort(Limit.ELAN_PARSING.most());
  }

  /** For a result that is read again, which can as well be given more parentheses. */
  public static Effort forResult() {
    return new Effort(Limit.ELAN_PARSING.most() / 10);
  }

  /**
   * Lets a parse go on that has done so much work on so many tokens.
   *
   * @throws Rejection if it may not, as no later one may
   */
  void check(long work, int tokens, Span at) {
    if (excess(work, tokens) > left) {
      left = -1;
      throw new Rejection(Limit.ELAN_PARSING.refusal(Option.some(at)));
    }
  }

  /** Notes the work of a parse that has ended. */
  void spend(long work, int tokens) {
    left -= excess(work, tokens);
  }

  private static long excess(long work, int tokens) {
    return Math.max(0, work - PER_TOKEN * tokens);
  }
}

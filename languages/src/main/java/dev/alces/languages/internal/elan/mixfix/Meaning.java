package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.text.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a production makes of its operands. */
@FunctionalInterface
public interface Meaning {
  /** The only operand, as it is. */
  Meaning OPERAND = new Applying(null);

  /**
   * The term that has been read.
   *
   * @param first the token at which it starts
   */
  Term of(List<Term> operands, Token first);

  /** The head applied to the operands, or alone if there are none. */
  static Meaning applying(Term head) {
    return new Applying(head);
  }

  /** The two common meanings. They are no lambdas, which a short run would notice. */
  final class Applying implements Meaning {
    private final @Nullable Term head;

    private Applying(@Nullable Term head) {
      this.head = head;
    }

    @Override
    public Term of(List<Term> operands, Token first) {
      return head == null ? operands.get(0) : operands.isEmpty() ? head : head.apply(operands);
    }
  }
}

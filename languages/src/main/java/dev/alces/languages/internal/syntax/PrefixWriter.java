package dev.alces.languages.internal.syntax;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.term.ChainVisitor;
import dev.alces.languages.internal.text.Output;

/** Writes terms as {@code f(a, g(b))}. */
public final class PrefixWriter extends TermWriter implements ChainVisitor {
  private static final byte[] CLOSER = {')'};

  public PrefixWriter(Output out) {
    super(out, '(');
  }

  @Override
  public void next() {
    out.write(',');
    out.write(' ');
  }

  @Override
  public void close() {
    out.write(')');
  }

  @Override
  public void openChain(Symbol head, int length) {
    openRepeatedly(head, length);
  }

  @Override
  public void closeChain(long length) {
    out.repeat(CLOSER, length);
  }
}

package dev.alces.languages.internal.syntax;

import dev.alces.languages.internal.text.Output;

/** Writes terms as {@code f(a, g(b))}. */
public final class PrefixWriter extends TermWriter {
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
}

package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.TermInput;
import dev.alces.languages.TermNotation;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Standard notation with abstraction and application. Bound variables are de Bruijn indices.
 *
 * <pre>
 * \x.M      = lambda(M), where x under n further binders is var(n)
 * (M N)     = apply(M, N)
 * (M N P..) = ((M N) P..)
 * </pre>
 */
final class LambdaNotation implements TermNotation {
  static final Symbol LAMBDA = Symbol.of("lambda");
  static final Symbol APPLY = Symbol.of("apply");
  static final Symbol VAR = Symbol.of("var");

  private record Stem(Signature signature, String text) {}

  /** That of the last signature. Finding it takes a pass over all the symbols. */
  private volatile @Nullable Stem stem;

  @Override
  public String name() {
    return "lambda";
  }

  @Override
  public Term read(TermInput in) {
    return new LambdaReader(in).term();
  }

  @Override
  public TermVisitor writer(Signature signature, Consumer<String> out) {
    Stem known = stem;
    if (known == null || !known.signature().equals(signature)) {
      known = new Stem(signature, LambdaWriter.stem(signature));
      stem = known;
    }
    return new LambdaWriter(known.text(), out);
  }
}

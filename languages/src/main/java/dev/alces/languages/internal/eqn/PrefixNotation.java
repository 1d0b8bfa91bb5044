package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import dev.alces.languages.TermInput;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.syntax.PrefixWriter;
import dev.alces.languages.internal.text.Output;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The standard or the LISP notation. Only {@link EqnInput} and {@link EqnSyntax} call it, so it can
 * use the parser that REC shares, and write bytes in place of strings.
 */
final class PrefixNotation implements TermNotation {
  static final PrefixNotation STANDARD = new PrefixNotation(false);
  static final PrefixNotation LISP = new PrefixNotation(true);

  private final boolean lisp;

  private PrefixNotation(boolean lisp) {
    this.lisp = lisp;
  }

  @Override
  public String name() {
    return lisp ? "lisp" : "standard";
  }

  EqnTerms parser(EqnScanner in, Map<String, Variable> variables, Signature signature) {
    return lisp ? new LispTerms(in, variables, signature) : new StandardTerms(in, variables);
  }

  @Override
  public Term read(TermInput in) {
    return ((EqnInput) in).prefixTerm();
  }

  @Override
  public TermVisitor writer(Signature signature, Consumer<String> out) {
    return lisp
        ? new LispWriter((Output) out, EqnSyntax.declares(signature, EqnSyntax.NIL, 0))
        : new PrefixWriter((Output) out);
  }
}

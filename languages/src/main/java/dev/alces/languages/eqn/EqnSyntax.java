package dev.alces.languages.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.PrefixParser;
import dev.alces.languages.internal.syntax.PrefixWriter;
import dev.alces.languages.internal.syntax.TermSyntax;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.control.Option;
import java.util.Map;

/** The terms of an equation program, in standard or in LISP notation. */
final class EqnSyntax implements TermSyntax {
  static final Symbol CONS = Symbol.of("cons");
  static final Symbol NIL = Symbol.of("nil");

  private final Signature signature;
  private final boolean lisp;

  EqnSyntax(Signature signature, boolean lisp) {
    this.signature = signature;
    this.lisp = lisp;
  }

  static boolean declares(Signature signature, Symbol symbol, int arity) {
    Option<Signature.Operator> operator = signature.operator(symbol);
    return operator.isDefined() && operator.get().arity() == arity;
  }

  @Override
  public Scanner scanner(Source source) {
    return new EqnScanner(source);
  }

  @Override
  public PrefixParser parser(Scanner in) {
    return parser(in, Map.of());
  }

  EqnTerms parser(Scanner in, Map<String, Variable> variables) {
    return lisp ? new LispTerms(in, variables, signature) : new StandardTerms(in, variables);
  }

  @Override
  public TermVisitor writer(Output out) {
    return lisp ? new LispWriter(out, declares(signature, NIL, 0)) : new PrefixWriter(out);
  }
}

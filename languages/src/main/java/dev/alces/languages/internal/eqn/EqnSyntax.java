package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.syntax.TermSyntax;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.control.Option;
import java.util.Map;

/** The queries and results of an equation program: its signature, in a notation. */
final class EqnSyntax implements TermSyntax {
  static final Symbol CONS = Symbol.of("cons");
  static final Symbol NIL = Symbol.of("nil");

  private final Signature signature;
  private final Dialect notation;

  EqnSyntax(Signature signature, Dialect notation) {
    this.signature = signature;
    this.notation = notation;
  }

  static boolean declares(Signature signature, Symbol symbol, int arity) {
    Option<Signature.Operator> operator = signature.operator(symbol);
    return operator.isDefined() && operator.get().arity() == arity;
  }

  Signature signature() {
    return signature;
  }

  Dialect notation() {
    return notation;
  }

  @Override
  public Scanner scanner(Source source) {
    return new EqnScanner(source);
  }

  @Override
  public Parsed wholeTerm(Source source) {
    var in = new EqnScanner(source);
    TermReader terms = notation.reader(in, signature, Map.of());
    Parsed term = terms.term();
    if (!in.atEnd()) {
      throw in.expected("the end of the term", terms.surplusAdvice());
    }
    return term;
  }

  @Override
  public TermVisitor writer(Output out) {
    return notation.writer(signature, out);
  }
}

package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.PrefixWriter;
import dev.alces.languages.internal.text.Output;
import java.util.Map;

/** A term notation as the parser of equations sees it. */
interface Dialect {
  String name();

  /** A reader of the terms at which the scanner comes to rest. */
  TermReader reader(EqnScanner in, Signature signature, Map<String, Variable> variables);

  /** A visitor that writes the one term that it is shown. */
  TermVisitor writer(Signature signature, Output out);

  /** Terms such as {@code f(a, b)}. */
  final class Standard implements Dialect {
    @Override
    public String name() {
      return "standard";
    }

    @Override
    public TermReader reader(EqnScanner in, Signature signature, Map<String, Variable> variables) {
      return new StandardTerms(in, variables);
    }

    @Override
    public TermVisitor writer(Signature signature, Output out) {
      return new PrefixWriter(out);
    }
  }

  /** Terms such as {@code f[a; (b c)]}. */
  final class Lisp implements Dialect {
    @Override
    public String name() {
      return "lisp";
    }

    @Override
    public TermReader reader(EqnScanner in, Signature signature, Map<String, Variable> variables) {
      return new LispTerms(in, variables, signature);
    }

    @Override
    public TermVisitor writer(Signature signature, Output out) {
      return new LispWriter(out, EqnSyntax.declares(signature, EqnSyntax.NIL, 0));
    }
  }
}

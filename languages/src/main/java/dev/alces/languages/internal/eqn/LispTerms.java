package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import java.util.ArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms such as {@code f[a; b]}, and lists.
 *
 * <pre>
 * ()        = nil
 * (a . b)   = cons[a; b]
 * (a b ...) = (a . (b ...))
 * </pre>
 */
final class LispTerms extends PrefixTerms {
  private final Signature signature;
  private final boolean hasNil;
  private final boolean hasCons;

  LispTerms(Scanner in, Map<String, Variable> variables, Signature signature) {
    super(in, variables, '[', ';', ']');
    this.signature = signature;
    this.hasNil = EqnSyntax.declares(signature, EqnSyntax.NIL, 0);
    this.hasCons = EqnSyntax.declares(signature, EqnSyntax.CONS, 2);
  }

  @Override
  protected @Nullable Term start() {
    int bracket = in.position();
    if (!in.take('(')) {
      return super.start();
    }
    if (in.take(')')) {
      return nil(bracket);
    }
    require(hasCons, bracket, "cons: 2");
    open(new Elements(bracket));
    return null;
  }

  /** In a list, {@code ()} is an element, unless it touches a declared constant. */
  @Override
  protected boolean takeEmptyArguments(Symbol symbol) {
    return in.at('(')
        && (!(enclosing() instanceof Elements)
            || (in.position() == in.previous() && EqnSyntax.declares(signature, symbol, 0)))
        && takeEmpty('(', ')');
  }

  @Override
  public String advice(String otherwise) {
    return in.at('(') || in.at(',')
        ? "write terms as f[a; b] and lists as (a b), since the program is read in LISP notation"
        : otherwise;
  }

  private Term nil(int bracket) {
    require(hasNil, bracket, "nil: 0");
    return EqnSyntax.NIL;
  }

  private void require(boolean declared, int bracket, String declaration) {
    if (!declared) {
      throw Rejection.of(
          in.from(bracket),
          "a list is made of cons and nil, and the program does not declare " + declaration,
          "add to the symbols: " + declaration);
    }
  }

  private final class Elements implements Frame {
    private final int bracket;
    private final ArrayList<Term> elements = new ArrayList<>(2);
    private boolean dotted;

    Elements(int bracket) {
      this.bracket = bracket;
    }

    @Override
    public @Nullable Term add(Term part) {
      if (dotted) {
        if (!in.take(')')) {
          throw unclosed(bracket, "')'", "put one term after the dot, and then close the list");
        }
        return endingIn(part);
      }
      elements.add(part);
      if (in.take('.')) {
        dotted = true;
        return null;
      }
      // The nil, or the next cons, stands where the text goes on.
      mark(in.position());
      if (in.take(')')) {
        return endingIn(nil(bracket));
      }
      if (!in.atWord() && !in.at('(') && !in.at('-') && !in.at('+')) {
        throw unclosed(
            bracket,
            "a term, '.' or ')'",
            "separate elements with spaces, and end a list with ')'");
      }
      return null;
    }

    private Term endingIn(Term tail) {
      Term list = tail;
      for (int i = elements.size() - 1; i >= 0; i--) {
        list = EqnSyntax.CONS.apply(elements.get(i), list);
      }
      return list;
    }
  }
}

package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.text.Decimals;
import java.util.List;

/** The productions whose one token is the term. */
public enum Literals implements Meaning {
  NUMERAL(Token.Kind.NUMBER),
  STRING(Token.Kind.STRING),
  IDENTIFIER(Token.Kind.WORD),
  /** An atomic symbol of a program in another notation. */
  ATOM(Token.Kind.WORD);

  private static final int PRIORITY = 4000;

  /** Any word can be read so. It is, only if nothing else will do. */
  private static final int WORD_COST = 4;

  private final Token.Kind kind;

  Literals(Token.Kind kind) {
    this.kind = kind;
  }

  public Production production(Sort sort) {
    return new Production(
        sort,
        List.of(Element.literal(kind)),
        Production.Precedence.standard(PRIORITY, kind == Token.Kind.WORD ? WORD_COST : 0),
        this);
  }

  @Override
  public Term of(List<Term> operands, Token first) {
    if (kind == Token.Kind.WORD) {
      return Symbol.of(this == ATOM ? first.text() : Templates.IDENTIFIER + first.text());
    }
    return this == NUMERAL
        ? Decimals.numeral(false, first.text(), first.span())
        : Literal.of(first.text());
  }
}

package dev.alces.kernel.internal.term;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;

/** The text of a term for a Java programmer's eyes. */
public final class PrefixText implements TermVisitor {
  private final StringBuilder text = new StringBuilder();

  private PrefixText() {}

  public static String of(Term term) {
    var visitor = new PrefixText();
    term.accept(visitor);
    return visitor.text.toString();
  }

  @Override
  public void leaf(Term leaf) {
    if (leaf instanceof Symbol symbol) {
      text.append(plain(symbol));
    } else if (leaf instanceof Numeral numeral) {
      text.append(numeral.isLong() ? Long.toString(numeral.longValue()) : numeral.value());
    } else if (leaf instanceof Variable variable) {
      text.append(variable.name()).append(variable.isSequence() ? "..." : "");
    } else if (((Literal) leaf).value() instanceof String string) {
      text.append('"').append(string.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
    } else {
      text.append(((Literal) leaf).value());
    }
  }

  @Override
  public void open(Symbol head, int arity) {
    text.append(plain(head)).append('(');
  }

  @Override
  public void next() {
    text.append(", ");
  }

  @Override
  public void close() {
    text.append(')');
  }

  /** A label or a combinator is written without the mark that keeps it apart from other symbols. */
  private static String plain(Symbol symbol) {
    String name = symbol.name();
    return name.startsWith("$ ") || name.startsWith("% ") ? name.substring(2) : name;
  }
}

package dev.alces.languages.internal.wolfram;

import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one term is written: text and inner terms in order, and the level of the whole. */
final class Layout {
  static final int TIGHTEST = 300;

  /** How a term is written, and with it all that it holds. */
  enum Style {
    VALUE,
    /** It will not be evaluated when it is read back, so its factors keep their order. */
    HELD,
    /** Without operators. */
    FULL
  }

  /** Text, or a term that needs parentheses if it is looser than the level. */
  record Piece(String text, @Nullable Term term, int level, Style style) {}

  final List<Piece> pieces = new ArrayList<>();
  final int level;

  Layout(int level) {
    this.level = level;
  }

  Layout text(String text) {
    pieces.add(new Piece(text, null, 0, Style.VALUE));
    return this;
  }

  Layout term(Term term, int least) {
    pieces.add(new Piece("", term, least, Style.VALUE));
    return this;
  }

  /** A term that is written without operators. */
  Layout fullForm(Term term) {
    pieces.add(new Piece("", term, 0, Style.FULL));
    return this;
  }

  Layout join(List<Term> terms, String separator, int least) {
    for (int i = 0; i < terms.size(); i++) {
      (i == 0 ? this : text(separator)).term(terms.get(i), least);
    }
    return this;
  }
}

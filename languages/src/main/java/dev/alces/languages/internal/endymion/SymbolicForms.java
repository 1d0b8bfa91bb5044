package dev.alces.languages.internal.endymion;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form holds its names as literals, and JSON holds them as symbols. This turns one to the other.
 */
final class SymbolicForms extends Fold<Term> {
  private final boolean toSymbols;

  private SymbolicForms(boolean toSymbols) {
    this.toSymbols = toSymbols;
  }

  static Term termOf(Term form) {
    return new SymbolicForms(true).over(form);
  }

  static Term formOf(Term term) {
    return new SymbolicForms(false).over(term);
  }

  @Override
  protected @Nullable Term whole(Term term) {
    if (term instanceof Application) {
      return null;
    }
    if (toSymbols) {
      Name name = Forms.nameOf(term);
      return name == null ? term : Symbol.of(name.toString());
    }
    return term instanceof Symbol symbol ? Forms.name(symbol.name()) : term;
  }

  @Override
  protected Term combine(Application application, Term head, List<Term> arguments) {
    return head.apply(arguments);
  }
}

package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.mixfix.Effort;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.elan.mixfix.Parser;
import dev.alces.languages.internal.elan.mixfix.Printer;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.mixfix.Relevant;
import dev.alces.languages.internal.elan.mixfix.Spellings;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.TheorySpellings;
import dev.alces.languages.internal.text.Rejection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ground terms as text, in the scope of a program's queries. */
final class Syntax implements Printer.Language {
  private final Linker linker;
  private final TheorySpellings spellings;

  Syntax(Linker linker) {
    this.linker = linker;
    this.spellings = new TheorySpellings(linker.theory, linker.scope);
  }

  @Override
  public Spellings spellings() {
    return spellings;
  }

  @Override
  public Term display(Term term) {
    return TheorySpellings.display(term);
  }

  @Override
  public boolean readsBack(String text, Term term) {
    Operator root = linker.theory.operatorOf(term);
    if (root == null) {
      return true;
    }
    Term read = read(linker, text, root.result());
    return read != null
        && linker.matcher().canonical(read).equals(linker.matcher().canonical(term));
  }

  /** The one term of a sort that a text is; null if it is none, or several. */
  static @Nullable Term read(Linker linker, String text, Sort sort) {
    try {
      List<Token> tokens = Lexer.all(Source.of("<term>", text));
      Parse parse =
          Parser.parse(
              Relevant.to(tokens, linker.theory.grammar(linker.scope)),
              Tokens.of(tokens),
              List.of(Production.syntax("@", sort)),
              Set.of(),
              Effort.forResult());
      return parse.doubt().isEmpty() ? linker.link(parse.terms().get(0)) : null;
    } catch (Rejection unreadable) {
      return null;
    }
  }
}

package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.theory.Literals;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.text.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms of the standard library that are more than a symbol applied to operands. */
final class LibraryMeanings {
  private LibraryMeanings() {}

  /** The production for a {@code code} that declares no symbol; null for any other. */
  static @Nullable Production withoutSymbol(Declaration declaration) {
    return switch (declaration.code) {
      case "numeral" -> Literals.NUMERAL.production(declaration.result);
      case "quotation" -> Literals.STRING.production(declaration.result);
      case "word" -> Literals.IDENTIFIER.production(declaration.result);
      case "same" -> declaration.embedding(Meaning.OPERAND);
      case "sameNumeral" -> declaration.embedding(new Embedding());
      default -> null;
    };
  }

  /** A minus sign joins a literal, so that the two match a negative number. */
  record Negation(Symbol symbol) implements Meaning {
    @Override
    public Term of(List<Term> operands, Token first) {
      return operands.get(0) instanceof Numeral numeral
          ? Numeral.of(numeral.value().negate())
          : symbol.apply(operands);
    }
  }

  /** An {@code int} is its numeral. A coerced variable must still match nothing else. */
  private record Embedding() implements Meaning {
    @Override
    public Term of(List<Term> operands, Token first) {
      return operands.get(0) instanceof Variable
          ? Templates.NUMERAL.apply(operands)
          : operands.get(0);
    }
  }

  /**
   * The meaning of a primitive that the options rule out; null for any other. It gets no symbol, so
   * nothing can call it. A program whose imports are confined is not trusted with the standard
   * streams either.
   */
  static @Nullable Meaning forbidden(String code, LoadOptions options) {
    if (options.allowIo()) {
      return null;
    }
    return switch (code) {
      case "fileOpen" ->
          new Forbidden("this opens a file, which is not allowed", "run with --allow-io");
      case "stdin", "stdout", "stderr" ->
          options.importsConfinedTo().isEmpty()
              ? null
              : new Forbidden(
                  "a confined program may not use " + code, "allow it input and output");
      default -> null;
    };
  }

  private record Forbidden(String cause, String fix) implements Meaning {
    @Override
    public Term of(List<Term> operands, Token first) {
      throw Rejection.of(first.span(), cause, fix);
    }
  }
}

package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.mixfix.Printer;
import dev.alces.strategies.Proof;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Consumer;

/** Writes a proof so that {@code --strategy} reads it back, with the fewest parentheses that do. */
final class ProofText {
  private ProofText() {}

  /** A proof that cannot be read back, as one that cites a local label, comes with a warning. */
  static String of(Proof proof, Strategic strategic, Printer printer, Consumer<Diagnostic> warn) {
    List<String> texts = printer.variants(proof.strategy().term());
    if (texts.size() == 1) {
      return texts.head();
    }
    Sort sort = strategic.sortOf(proof.result());
    Option<String> readable = Option.none();
    for (String text : texts.distinct()) {
      for (Term read : read(text, sort, strategic)) {
        if (printer.variants(read).last().equals(texts.last())) {
          return text;
        }
        readable = readable.orElse(Option.some(text));
      }
    }
    if (readable.isEmpty()) {
      String cause = read(texts.head(), sort, strategic).getLeft().cause();
      warn.accept(
          Diagnostic.of(Option.none(), "a proof cannot be given to --strategy: " + cause)
              .withFix("make the labels and operators that it names global, and import them so"));
    }
    return readable.getOrElse(texts.head());
  }

  /** The kernel's sort of a term may be that from which the user's is coerced. */
  private static Either<Diagnostic, Term> read(String text, Sort sort, Strategic strategic) {
    Source source = Source.of("<proof>", text);
    return strategic
        .expression(source, Option.some(sort), List.empty())
        .orElse(() -> strategic.expression(source, Option.none(), List.empty()))
        .map(read -> read.terms().head());
  }
}

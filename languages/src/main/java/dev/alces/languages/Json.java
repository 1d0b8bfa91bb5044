package dev.alces.languages;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.json.JsonLine;
import dev.alces.languages.internal.json.JsonReports;
import dev.alces.languages.internal.json.JsonTermReader;
import dev.alces.languages.internal.json.JsonTermWriter;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Either;

/**
 * Terms, diagnostics and limits in the format of {@code --format json}. Each is written on one
 * line. A term is a flat table of its distinct subterms, so its depth is no concern of a JSON
 * reader.
 *
 * <pre>{@code
 * {"alces":1,"term":[{"symbol":"zero"},{"apply":"s","args":[0]}]}
 * }</pre>
 */
public final class Json {
  private Json() {}

  /**
   * The term. It reads back as itself, unless it holds a literal of a class that the format does
   * not know.
   */
  public static String write(Term term) {
    return JsonLine.text(JsonTermWriter.of(term));
  }

  /** The diagnostic, as an error. */
  public static String write(Diagnostic error) {
    return JsonLine.text(JsonReports.diagnostic("error", error));
  }

  /** Why a run stopped. */
  public static String write(Stop limit) {
    return JsonLine.text(JsonReports.limit(limit));
  }

  /** The one term that the text holds, whatever its symbols are. */
  public static Either<Diagnostic, Term> read(String text) {
    return read(Source.of("<json>", text), Signature.open());
  }

  /** The one term that the source holds, checked against a signature. */
  public static Either<Diagnostic, Term> read(Source source, Signature signature) {
    try {
      return Either.right(JsonTermReader.read(source, signature));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }
}

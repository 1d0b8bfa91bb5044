package dev.alces.languages.internal.text;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Span;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Carries diagnostics out of a parser. It becomes a value before it leaves this module. */
public final class Rejection extends RuntimeException {
  /** How the error for a string, a comment or a brace without an end must close. */
  public static final String UNCLOSED = " is not closed";

  private final List<Diagnostic> diagnostics;

  public Rejection(List<Diagnostic> diagnostics) {
    super(null, null, false, false);
    this.diagnostics = diagnostics;
  }

  public Rejection(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public static Rejection of(Span at, String cause, String fix) {
    return of(Option.some(at), cause, fix);
  }

  public static Rejection of(Option<Span> at, String cause, String fix) {
    return new Rejection(Diagnostic.of(at, cause).withFix(fix));
  }

  /** Whether the error says that the text ended too soon. A user's name has no spaces in it. */
  public static boolean wantsMore(Diagnostic error) {
    String cause = error.cause();
    return cause.endsWith("the end of the text") || cause.endsWith(UNCLOSED);
  }

  /** At least one. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}

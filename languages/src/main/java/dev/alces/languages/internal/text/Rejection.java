package dev.alces.languages.internal.text;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Span;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Carries diagnostics out of a parser. It becomes a value before it leaves this module. */
public final class Rejection extends RuntimeException {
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

  /** At least one. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}

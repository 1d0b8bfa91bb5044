package dev.alces.cli;

import dev.alces.kernel.Diagnostic;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Ends a command, before it has answered anything, because of bad input or usage. */
final class Misuse extends RuntimeException {
  private final List<Diagnostic> diagnostics;

  Misuse(List<Diagnostic> diagnostics) {
    super(null, null, false, false);
    this.diagnostics = diagnostics;
  }

  static Misuse of(String cause, String fix) {
    return new Misuse(List.of(Diagnostic.of(Option.none(), cause).withFix(fix)));
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}

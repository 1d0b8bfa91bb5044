package dev.alces.languages.internal.session;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Stop;
import io.vavr.collection.List;

/** How a query ended. The results written before that stand in every case. */
public sealed interface Outcome {
  Outcome DONE = new Done();

  /** The query has been answered. */
  record Done() implements Outcome {}

  /** The query is sound, but has no result. */
  record NoResult() implements Outcome {}

  /** The query is bad input. */
  record Refused(List<Diagnostic> diagnostics) implements Outcome {}

  /** A limit was reached. */
  record Stopped(Stop stop) implements Outcome {}
}

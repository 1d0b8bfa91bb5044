package dev.alces.cli;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Rejection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the REPL's entries come from. */
interface Prompt extends AutoCloseable {
  /** The text of the next entry, or null after the last. */
  @Nullable String next();

  @Override
  default void close() {}

  /** Entries from a pipe or a file. Nothing is echoed, and an interruption ends them. */
  static Prompt piped(Lines input, Predicate<String> unfinished) {
    return () -> {
      try {
        Source line = Thread.currentThread().isInterrupted() ? null : input.next();
        if (line == null) {
          return null;
        }
        var text = new StringBuilder(line.text());
        var rhythm = new Rhythm();
        while (line != null && (rhythm.goesOn(line.text()) || unfinished.test(text.toString()))) {
          line = input.next();
          text.append(line == null ? "" : "\n" + line.text());
        }
        return text.toString();
      } catch (Rejection unreadable) {
        throw new Misuse(unreadable.diagnostics());
      }
    };
  }
}

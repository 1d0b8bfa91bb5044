package dev.alces.howl.internal.eval;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the evaluator needs of a notation and of its surroundings. */
public interface Host {
  /** The term as text that reads back. It may be cut short at about {@code limit} characters. */
  String show(Term term, int limit);

  /** Writes a line of output. */
  void print(String line);

  void message(Diagnostic message);

  /** The statements of a file, or null if it cannot be read. */
  @Nullable List<Statement> read(String file);

  /**
   * A term to evaluate, and where it was written.
   *
   * @param definitions the place of each assignment in it, by the identity of its first argument,
   *     and of each rule, by that of its last
   */
  record Statement(Term term, @Nullable Span span, Map<Term, Span> definitions) {
    public static Statement of(Term term) {
      return new Statement(term, null, Map.of());
    }
  }
}

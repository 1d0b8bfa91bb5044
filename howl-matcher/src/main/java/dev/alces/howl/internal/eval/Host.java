package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the evaluator needs of a notation and of its surroundings. */
public interface Host {
  /**
   * Hands the text of a term to the sink in pieces, for as long as that answers true.
   *
   * @param numerals spells an integer or a fraction
   */
  void write(Term term, Function<Term, String> numerals, Predicate<String> sink);

  /** The start of the text of a term, for a message. */
  default String brief(Term term, int limit) {
    var text = new StringBuilder();
    write(term, Numbers::brief, piece -> text.append(piece).length() <= limit);
    return text.length() <= limit ? text.toString() : text.substring(0, limit) + "...";
  }

  /** Writes a line of output. */
  void print(String line);

  void message(Diagnostic message);

  /** The statements of a file that the statement at a place imports; null if it cannot be read. */
  @Nullable List<Statement> read(String file, @Nullable Span wanted);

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

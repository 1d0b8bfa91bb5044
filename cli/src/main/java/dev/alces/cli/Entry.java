package dev.alces.cli;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Either;

/**
 * What is typed at the REPL's prompt, on one line or several.
 *
 * @param word a directive's, with its colon; empty for a query
 * @param rest all that follows the word
 */
record Entry(String word, String rest) {
  static Entry of(String text) {
    String stripped = text.stripLeading();
    if (!stripped.startsWith(":")) {
      return new Entry("", text);
    }
    int end = 1;
    while (end < stripped.length() && !Character.isWhitespace(stripped.charAt(end))) {
      end++;
    }
    // A lone colon starts a comment of the equation language.
    return end == 1
        ? new Entry("", "")
        : new Entry(stripped.substring(0, end), stripped.substring(end).stripLeading());
  }

  /**
   * Whether this is a line of comment, which a script does not take for a query. In the notations
   * without fixed rules, {@code #} and {@code //} are parts of terms.
   */
  boolean isComment(Executable script) {
    String text = rest.strip();
    return script.hasFixedRules()
        && (text.startsWith("#") || text.startsWith("//"))
        && text.indexOf('\n') < 0
        && script.parse(text).isLeft();
  }

  /** Whether it holds a query that further lines may mend. An empty last line gives up on that. */
  boolean isUnfinished(Executable script) {
    List<Directive> meant = Directive.starting(word);
    boolean asks = word.isEmpty() || (meant.size() == 1 && meant.head().takesQuery());
    if (!asks || rest.substring(rest.lastIndexOf('\n') + 1).isBlank() || isComment(script)) {
      return false;
    }
    Either<Diagnostic, Term> parsed = script.parse(Source.of("", rest));
    if (parsed.isRight()) {
      return false;
    }
    Diagnostic error = parsed.getLeft();
    return error.at().exists(at -> at.start() >= rest.stripTrailing().length())
        || Rejection.wantsMore(error);
  }
}

package dev.alces.languages.export;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import io.vavr.collection.List;
import io.vavr.control.Either;

/**
 * A script's rules in another tool's format, with those of the library that they use. Whatever the
 * format cannot express is refused, by name and place. A symbol that it cannot spell is renamed,
 * and a comment says so.
 */
public final class Export {
  private Export() {}

  /** A Maude module, followed by a {@code reduce} command for each query. */
  public static Either<List<Diagnostic>, String> toMaude(Script script, List<Term> queries) {
    var excerpt = new Excerpt(script, queries, "Maude");
    return excerpt.unlessRefused(() -> new MaudeModule(excerpt).text());
  }

  /**
   * A problem in the ARI format of the termination and confluence competitions. The rules lose
   * their order, their labels and their sorts.
   */
  public static Either<List<Diagnostic>, String> toAri(Script script) {
    var excerpt = new Excerpt(script, List.empty(), "the ARI format");
    return excerpt.unlessRefused(() -> new AriProblem(excerpt).text());
  }
}

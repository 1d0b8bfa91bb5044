package dev.alces.languages.internal.session;

import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Lines;
import dev.alces.strategies.explain.Explainer;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** One use of a script. Its queries share the limits, and whatever state the notation has. */
public interface Session {
  /** The queries that the program itself holds, if it holds any. */
  Option<Queries> ownQueries();

  /** The queries in a text that was given beside the program. */
  Queries queriesIn(Source text);

  /** The queries on a stream. None is read before it is asked for. */
  Queries queriesFrom(Lines input);

  Statistics statistics();

  /** Whether a query can change what later ones mean. */
  default boolean hasState() {
    return false;
  }

  /** Why calls remain in the value of a query, by the present definitions, if it can tell. */
  default Option<Explainer.Report> explainNow(Term query, Results out) {
    return Option.none();
  }

  /** The names that have a meaning by now, if the session {@linkplain #hasState has state}. */
  default Iterable<String> names() {
    return List.empty();
  }
}

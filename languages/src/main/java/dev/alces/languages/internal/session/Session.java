package dev.alces.languages.internal.session;

import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.languages.internal.text.Lines;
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
}

package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Span;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.languages.internal.endymion.syntax.Printer;

/**
 * The limits on the expansion of one statement. Those on its totals grow with a large statement.
 */
final class Budget {
  private static final int LONGEST_PATH = 10_000;
  private static final int MOST_EXPANSIONS = 50_000;
  private static final int EXPANSIONS_PER_NODE = 10;
  private static final int MOST_NODES = 2_000_000;
  private static final int NODES_PER_NODE = 100;

  private final Meter meter;
  private final Span statement;
  private final long mostExpansions;
  private final long mostNodes;
  private long expansions;
  private long nodes;

  /** For the statement at a place, which has so many nodes. */
  Budget(Meter meter, Span statement, long size) {
    this.meter = meter;
    this.statement = statement;
    this.mostExpansions = Math.max(MOST_EXPANSIONS, EXPANSIONS_PER_NODE * size);
    this.mostNodes = Math.max(MOST_NODES, NODES_PER_NODE * size);
  }

  /** Counts nodes that are built, or characters that are written. */
  void build(long count) {
    meter.chore();
    nodes += count;
    admit(nodes);
  }

  /** Lets a form of so many nodes pass. */
  void admit(long size) {
    if (size > mostNodes) {
      throw exceeded(mostNodes, "nodes in the expansion of the statement at " + statement);
    }
  }

  /** Counts one expansion, which is so deep on the path from a call that a person wrote. */
  void expand(int depth, Span origin, Term macro) {
    meter.poll();
    if (depth > LONGEST_PATH) {
      throw exceeded(
          LONGEST_PATH,
          "expansions on one path, from the call at "
              + origin
              + " to a call of "
              + Printer.brief(macro));
    }
    if (++expansions > mostExpansions) {
      throw exceeded(mostExpansions, "expansions in the statement at " + statement);
    }
  }

  private Stopped exceeded(long most, String what) {
    return meter.stopped(Stop.Reason.SIZE, "macro expansion limit: more than " + most + " " + what);
  }
}

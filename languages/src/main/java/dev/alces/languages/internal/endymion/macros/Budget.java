package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Span;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.languages.internal.endymion.syntax.Printer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The limits on the expansion of one statement: on its longest path, and on its size. */
final class Budget {
  private static final int MOST_EXPANSIONS = 10_000;
  private static final int MOST_NODES = 1_000_000;

  /** A large statement may have this many nodes for each of its own. */
  private static final int MOST_GROWTH = 100;

  private final Meter meter;
  private final Span statement;
  private final long most;
  private long spent;

  Budget(Meter meter, Term form, Span statement) {
    this.meter = meter;
    this.statement = statement;
    this.most = Math.max(MOST_NODES, MOST_GROWTH * size(form));
  }

  /** The nodes of a form, with each occurrence of a shared part; or very many. */
  static long size(Term form) {
    return new Fold<Long>() {
      @Override
      protected @Nullable Long whole(Term part) {
        return part instanceof Application ? null : Long.valueOf(1);
      }

      @Override
      protected Long combine(Application call, Long head, List<Long> arguments) {
        long size = head;
        for (long argument : arguments) {
          size = Math.min(Integer.MAX_VALUE, size + argument);
        }
        return size;
      }
    }.over(form);
  }

  /** Counts nodes that the expansion goes through, or characters that it writes. */
  void spend(long nodes) {
    allow(nodes);
    spent += nodes;
  }

  /** Lets nodes pass that may never be gone through, such as the arguments of a macro. */
  void allow(long nodes) {
    meter.poll();
    if (spent + nodes > most) {
      throw exceeded(
          "more than " + most + " nodes in the expansion of the statement at " + statement);
    }
  }

  /** Counts one expansion, which is so deep on the path from a call that a person wrote. */
  void expand(int depth, Span origin, Term macro) {
    spend(1);
    if (depth > MOST_EXPANSIONS) {
      throw exceeded(
          "more than "
              + MOST_EXPANSIONS
              + " expansions on one path, from the call at "
              + origin
              + " to a call of "
              + Printer.brief(macro));
    }
  }

  private Stopped exceeded(String how) {
    return meter.stopped(Stop.Reason.STEPS, "macro expansion limit: " + how);
  }
}

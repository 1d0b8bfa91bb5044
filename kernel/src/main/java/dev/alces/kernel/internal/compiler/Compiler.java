package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.machine.Code;
import dev.alces.kernel.internal.machine.Machine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a program when a run first asks, and keeps the code for all its later runs. */
public final class Compiler implements Machine.Compiler {
  /** The steps that are interpreted before any program is compiled, and the extra for each rule. */
  private static final long BASE_COST = 3000;

  private static final long ROW_COST = 4;

  private final Lexicon lexicon;
  private final boolean speculate;
  private final long cost;
  private volatile @Nullable Code @Nullable [] code;

  public Compiler(Lexicon lexicon, boolean speculate) {
    this.lexicon = lexicon;
    this.speculate = speculate;
    long rows = 0;
    for (Procedure procedure : lexicon.procedures()) {
      rows += procedure.rows.size();
    }
    this.cost = BASE_COST + ROW_COST * rows;
  }

  /** Whether a run can call the procedure often. Queries and ground terms are never compiled. */
  static boolean isFunction(Procedure procedure) {
    return !procedure.rows.isEmpty() && !procedure.isShared();
  }

  @Override
  public long cost() {
    return code == null ? cost : 0;
  }

  @Override
  public synchronized @Nullable Code[] code() {
    var compiled = code;
    if (compiled == null) {
      compiled = new Aside().result();
      code = compiled;
    }
    return compiled;
  }

  /**
   * Defining and verifying classes takes more stack than the run's thread need have. A future would
   * do, but starting its machinery takes a third as long as compiling a small program.
   */
  private final class Aside extends Thread {
    private @Nullable Code[] compiled = {};
    private @Nullable Throwable failure;

    Aside() {
      super("alces compiler");
    }

    @Override
    public void run() {
      try {
        compiled = compile();
      } catch (RuntimeException | Error failed) {
        failure = failed;
      }
    }

    /** An interruption is kept for the run, which looks for it next. */
    @Nullable Code[] result() {
      start();
      boolean interrupted = false;
      while (isAlive()) {
        try {
          join();
        } catch (InterruptedException later) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException fault) {
        throw fault;
      }
      return compiled;
    }
  }

  private @Nullable Code[] compile() {
    var timing = new Timing(lexicon, speculate);
    List<@Nullable Unit> units =
        new ArrayList<>(Collections.nCopies(lexicon.procedures().size(), null));
    for (Procedure procedure : lexicon.procedures()) {
      if (isFunction(procedure) && procedure.arity <= Unit.MOST_SLOTS) {
        Automaton automaton = Unfolding.of(procedure, timing.certain);
        if (Unit.fits(automaton.states)) {
          units.set(
              procedure.id,
              new Unit(Unit.Kind.WHOLE, procedure.id, automaton, automaton.states, null));
        } else {
          Shapes.split(automaton, timing, units);
        }
      }
    }
    return new Linker(lexicon, timing, units).link();
  }
}

package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.machine.Code;
import dev.alces.kernel.internal.machine.Machine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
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
      compiled = compileAside();
      code = compiled;
    }
    return compiled;
  }

  /** Defining and verifying classes takes more stack than the run's thread need have. */
  private @Nullable Code[] compileAside() {
    try {
      return CompletableFuture.supplyAsync(
              this::compile, task -> new Thread(task, "alces compiler").start())
          .join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed;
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

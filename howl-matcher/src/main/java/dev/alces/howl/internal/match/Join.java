package dev.alces.howl.internal.match;

import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Looks ahead for an item that is to be placed after another, with which it shares names: as in
 * {@code f(a, u) + f(b, u)}, where trying all pairs would be quadratic.
 *
 * <p>After a few placements of the other item have come to nothing, it hashes the arguments by what
 * they would bind the shared names to. It then rejects at once a placement without a partner.
 */
final class Join extends Instruction {
  /** The placements that are let through before the table is worth making. */
  private static final int PATIENCE = 3;

  /** The state of one join on one bag. */
  static final class Table {
    private int placements;

    /** By open addressing: a hash, and 1 + the index of its one argument, or SEVERAL. */
    private int @Nullable [] cells;
  }

  private static final int SEVERAL = -1;

  /** Forgets the table, before the first placement in a bag. */
  static final class Reset extends Instruction {
    private final int table;

    Reset(int table) {
      this.table = table;
    }

    @Override
    boolean first(Plan.Run run) {
      run.tables[table] = new Table();
      return true;
    }
  }

  private final int bag;
  private final int placed;
  private final int table;
  private final Symbol head;

  /** The item, as it is matched before the other has bound anything. */
  private final Direct item;

  private final int[] shared;

  Join(int bag, int placed, int table, Symbol head, Direct item, int[] shared) {
    this.bag = bag;
    this.placed = placed;
    this.table = table;
    this.head = head;
    this.item = item;
    this.shared = shared;
  }

  @Override
  boolean first(Plan.Run run) {
    Table state = run.tables[table];
    if (state.cells == null && state.placements++ < PATIENCE) {
      return true;
    }
    int[] cells = state.cells == null ? index(run) : state.cells;
    state.cells = cells;
    int partner = cells[find(cells, key(run.values)) + 1];
    return partner != 0 && partner != run.places[placed] + 1;
  }

  private int[] index(Plan.Run run) {
    Rope terms = run.bags[bag];
    int from = run.theory.firstWithHead(terms, head);
    Term[] candidates = terms.slice(from, run.theory.endOfHead(terms, head)).toArray();
    int[] cells = new int[8 * Integer.highestOneBit(candidates.length + 1)];
    @Nullable Term[] scratch = run.values.clone();
    run.pulse.run();
    for (int i = 0; i < candidates.length; i++) {
      if (item.matches(scratch, candidates[i], run.theory)) {
        int key = key(scratch);
        int at = find(cells, key);
        cells[at] = key;
        cells[at + 1] = cells[at + 1] == 0 ? from + i + 1 : SEVERAL;
      }
    }
    return cells;
  }

  private int key(@Nullable Term[] values) {
    int key = 0;
    for (int name : shared) {
      key = (key + Objects.requireNonNull(values[name]).hashCode()) * 0x9E3779B1;
    }
    return key;
  }

  private static int find(int[] cells, int key) {
    int at = ((key ^ (key >>> 16)) << 1) & (cells.length - 1);
    while (cells[at + 1] != 0 && cells[at] != key) {
      at = (at + 2) & (cells.length - 1);
    }
    return at;
  }
}

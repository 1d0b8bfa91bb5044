package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a suspension calls: a defined symbol, a shared ground term, or a part of the evaluator.
 * Lowering fills it in; after that it does not change.
 */
public final class Procedure {
  /** Goes on from the middle of an automaton. */
  public static final int RESUME = 0;

  /** {@code normalize(t)}: the normal form of t. */
  public static final int NORMALIZE = 1;

  /** The rest of a {@link #NORMALIZE} that was suspended at one of its arguments. */
  public static final int NORMALIZE_REST = 2;

  /** {@code equal(s, t)}: whether s and t have one normal form. */
  public static final int EQUAL = 3;

  /** {@code then(s, t)}: makes s root-stable, and gives t. The first that has rows. */
  public static final int THEN = 4;

  /** {@code arrange(f(t1, ..., tn))}: the normal form, if f has a theory and no equation. */
  public static final int ARRANGE = 5;

  public final int id;
  public final int arity;

  /** The symbol that a call of this procedure is, where no rule applies. */
  public final @Nullable Functor functor;

  /** What the machine asks the outside to do for this procedure, which then has no rows. */
  public final @Nullable Object primitive;

  /** The rules in order. The last row has no test, so that every call has a result. */
  public final List<Row> rows = new ArrayList<>();

  private boolean effectful;
  private boolean wordArithmetic;
  private boolean nested;

  /** Built on first use. A race builds two that are alike. */
  private volatile @Nullable Automaton automaton;

  public Procedure(int id, int arity, @Nullable Functor functor, @Nullable Object primitive) {
    this.id = id;
    this.arity = arity;
    this.functor = functor;
    this.primitive = primitive;
  }

  /** A procedure that is never called: only its automaton is of use. */
  public static Procedure index(int arity) {
    return new Procedure(-1, arity, null, null);
  }

  /** Whether a call can reach input or output. */
  public boolean isEffectful() {
    return effectful;
  }

  public void markEffectful() {
    effectful = true;
  }

  /** Whether a call on two machine words meets only predefined equations. */
  public boolean isWordArithmetic() {
    return wordArithmetic;
  }

  public void markWordArithmetic(boolean is) {
    wordArithmetic = is;
  }

  public void replaceRows(List<Row> others) {
    rows.clear();
    rows.addAll(others);
    automaton = null;
  }

  /** Whether a left side has this symbol below its root, and so may want a call as it stands. */
  public boolean isNested() {
    return nested;
  }

  public void markNested() {
    nested = true;
  }

  /** Whether a run calls this procedure once and keeps the value. */
  public boolean isShared() {
    return arity == 0 && !effectful && primitive == null;
  }

  public Automaton automaton() {
    Automaton built = automaton;
    if (built == null) {
      built = Automaton.of(this, rows);
      automaton = built;
    }
    return built;
  }

  @Override
  public String toString() {
    return functor == null ? "#" + id : functor.toString();
  }
}

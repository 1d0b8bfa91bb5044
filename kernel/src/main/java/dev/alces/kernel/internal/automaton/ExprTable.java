package dev.alces.kernel.internal.automaton;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes equal expressions one object, which is how rules come to share their subterms. */
public final class ExprTable {
  /** Operands are in the table already, so comparing them by identity compares whole graphs. */
  private record Key(Expr expr) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && expr.kind == that.expr.kind
          && expr.index == that.expr.index
          && expr.arity == that.expr.arity
          && Objects.equals(expr.payload, that.expr.payload)
          && Arrays.equals(expr.operands, that.expr.operands);
    }

    @Override
    public int hashCode() {
      return (Objects.hashCode(expr.payload) + expr.index) * 31 + Arrays.hashCode(expr.operands);
    }
  }

  private final Map<Key, Expr> table = new HashMap<>();

  /** The one object equal to this expression. A call with effects equals no other. */
  public Expr intern(Expr expr) {
    if (expr.kind == Expr.Kind.CALL && expr.callee().isEffectful()) {
      return expr;
    }
    Expr known = table.putIfAbsent(new Key(expr), expr);
    return known == null ? expr : known;
  }
}

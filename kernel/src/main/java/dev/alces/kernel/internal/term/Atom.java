package dev.alces.kernel.internal.term;

import dev.alces.kernel.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Symbol}. */
public class Atom extends Symbol {
  private final String name;

  /** A cache. A race makes a second, equivalent functor, whose fields are final. */
  private @Nullable Functor applied;

  public Atom(String name, Functor functor) {
    super(functor);
    this.name = Objects.requireNonNull(name);
  }

  /** The symbol as it was before a program took it in. */
  public static Atom free(Symbol symbol) {
    Functor functor = Functor.of(symbol);
    return (Atom) (functor.owner == null ? symbol : functor.head());
  }

  @Override
  public final String name() {
    return name;
  }

  Functor applied() {
    Functor functor = applied;
    if (functor == null) {
      functor = Functor.free(this);
      applied = functor;
    }
    return functor;
  }
}

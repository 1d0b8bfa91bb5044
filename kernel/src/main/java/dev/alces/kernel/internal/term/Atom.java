package dev.alces.kernel.internal.term;

import dev.alces.kernel.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Symbol}. */
public final class Atom extends Symbol {
  private final String name;

  /** A cache. A race makes a second, equivalent functor, whose fields are final. */
  private @Nullable Functor applied;

  public Atom(String name, Functor functor) {
    super(functor);
    this.name = Objects.requireNonNull(name);
  }

  @Override
  public String name() {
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

package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of one call or {@code let}, which the closures made under it share. */
final class Environment {
  final Term[] slots;
  private final @Nullable Environment outer;

  /** The frame of a block or tagbody, for as long as it is running. */
  Frame.@Nullable Mark mark;

  Environment(Term[] slots, @Nullable Environment outer) {
    this.slots = slots;
    this.outer = outer;
  }

  Environment up(int levels) {
    Environment environment = this;
    for (int i = 0; i < levels; i++) {
      environment = Objects.requireNonNull(environment.outer);
    }
    return environment;
  }
}

package dev.alces.howl.internal.eval;

import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** A function that is defined in Java. */
public record Primitive(String name, Family family, int minArity, int maxArity, Words words) {
  /** Some related functions, told apart by {@link Call#name}. */
  public interface Family {
    /**
     * Returns to the machine, or gives null to leave the call as it is.
     *
     * @throws Refusal if the arguments are wrong, before anything has been pushed
     */
    @Nullable Term apply(Call call);

    /** The same for {@code f[...][...]}. */
    default @Nullable Term applyCurried(Call call) {
      return null;
    }
  }
}

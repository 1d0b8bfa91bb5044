package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.pattern.Pattern;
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

  /** As {@link Family#apply}, once the number of arguments has been checked. */
  @Nullable Term apply(Call call) {
    if (call.arity() >= minArity && call.arity() <= maxArity) {
      return family.apply(call);
    }
    boolean open = maxArity == Pattern.MANY;
    String expected =
        minArity == maxArity
            ? "" + minArity
            : open ? "at least " + minArity : minArity + " to " + maxArity;
    String noun = (open ? minArity : maxArity) == 1 ? " argument" : " arguments";
    throw new Refusal(
        "argx", "expected " + expected + noun + ", but `` has " + call.arity(), call.term);
  }
}

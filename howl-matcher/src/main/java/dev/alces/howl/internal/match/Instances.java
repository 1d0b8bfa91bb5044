package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** The one term that a direct pattern matches once its names are bound, to look it up in a bag. */
final class Instances {
  /** A pattern is instantiated to this depth. */
  private static final int SHALLOW = 6;

  private Instances() {}

  /**
   * Null if there is no such term.
   *
   * @param canonical whether the terms of the bag are spelt canonically
   */
  static @Nullable Term of(Pattern pattern, @Nullable Term[] values, boolean canonical) {
    return canonical && pattern instanceof Pattern.Ground ground
        ? ground.term
        : instance(pattern, values, SHALLOW);
  }

  private static @Nullable Term instance(Pattern pattern, @Nullable Term[] values, int depth) {
    if (pattern instanceof Pattern.Ground ground) {
      return ground.equational ? null : ground.term;
    }
    if (pattern instanceof Pattern.Named && pattern.single) {
      return values[pattern.name];
    }
    if (depth == 0 || !(pattern instanceof Pattern.Call call)) {
      return null;
    }
    var parts = new Term[call.arguments.items.length];
    for (int i = 0; i < parts.length; i++) {
      Term part = instance(call.arguments.items[i], values, depth - 1);
      if (part == null) {
        return null;
      }
      parts[i] = part;
    }
    Term head = instance(call.operator, values, depth - 1);
    return head == null || Terms.is(head, Names.RATIONAL) ? null : Expression.of(head, parts);
  }
}

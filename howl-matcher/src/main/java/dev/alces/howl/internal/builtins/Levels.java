package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import org.jspecify.annotations.Nullable;

/**
 * A level specification. A positive level counts from the root, and a negative one is the depth of
 * a part, with -1 for an atom.
 */
record Levels(int from, int to, boolean heads) {
  static final Levels TOP = new Levels(0, 0, false);
  static final Levels FIRST = new Levels(1, 1, false);
  static final Levels ALL = new Levels(0, Integer.MAX_VALUE, true);

  /**
   * The specification at an index, if there is one, with the option {@code Heads} if it is last.
   */
  static Levels of(Call call, int index, Levels otherwise) {
    Term option = headsOption(call, index);
    boolean heads = option == null ? otherwise.heads : Terms.is(option, Names.TRUE);
    if (index >= call.arity() - (option == null ? 0 : 1)) {
      return new Levels(otherwise.from, otherwise.to, heads);
    }
    Term spec = call.get(index);
    if (Terms.is(spec, Names.ALL)) {
      return new Levels(0, Integer.MAX_VALUE, heads);
    }
    Application list = Terms.as(spec, Names.LIST);
    return list == null || list.arity() == 0 || list.arity() > 2
        ? new Levels(1, bound(spec, spec), heads)
        : new Levels(
            bound(list.argument(0), spec), bound(list.argument(list.arity() - 1), spec), heads);
  }

  /** The greatest number of results, if that is stated after the specification at an index. */
  static int limit(Call call, int index) {
    return index + 1 < call.arity() - (headsOption(call, index) == null ? 0 : 1)
        ? call.count(index + 1)
        : Integer.MAX_VALUE;
  }

  private static @Nullable Term headsOption(Call call, int index) {
    Application rule =
        index < call.arity() ? Terms.as(call.get(call.arity() - 1), Names.RULE, 2) : null;
    return rule != null && rule.argument(0).equals(Symbol.of("Heads")) ? rule.argument(1) : null;
  }

  private static int bound(Term term, Term spec) {
    if (term instanceof Word level) {
      return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, level.word));
    }
    if (Terms.is(term, Names.INFINITY)) {
      return Integer.MAX_VALUE;
    }
    throw new Refusal("level", "`` is not a level specification: n, {n} or {m, n}", spec);
  }

  boolean includes(int level, int depth) {
    return (from >= 0 ? level >= from : depth <= -from) && (to >= 0 ? level <= to : depth >= -to);
  }

  /** Whether the parts below a level must be entered. */
  boolean enters(int level) {
    return from < 0 || to < 0 || level < to;
  }
}

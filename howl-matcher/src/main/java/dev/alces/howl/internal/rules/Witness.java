package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a term that a pattern matches, its tests aside. Any more general pattern matches it too, so
 * an index finds these among the candidates for the term.
 */
final class Witness {
  private static final int DEEPEST = 12;
  private static final int MOST_COPIES = 8;

  private Witness() {}

  /** Null if the pattern is too deep or too intricate. */
  static @Nullable Term of(Pattern pattern) {
    var terms = new ArrayList<Term>();
    return add(pattern, terms, 0) && terms.size() == 1 ? terms.get(0) : null;
  }

  private static boolean add(Pattern pattern, List<Term> terms, int depth) {
    while (pattern instanceof Pattern.Wrapper wrapper) {
      pattern = wrapper.body;
    }
    if (depth == DEEPEST) {
      return false;
    }
    if (pattern instanceof Pattern.Ground ground) {
      return terms.add(ground.term);
    }
    if (pattern instanceof Pattern.Blank blank) {
      return terms.add(blank.type == null ? Names.NULL : Expression.of(blank.type));
    }
    if (pattern instanceof Pattern.Alternatives choice) {
      return choice.branches.length > 0 && add(choice.branches[0], terms, depth + 1);
    }
    var parts = new ArrayList<Term>();
    if (pattern instanceof Pattern.Repeated repeated) {
      return repeated.least <= MOST_COPIES
          && repeated.most > 0
          && repeated.body.single
          && add(repeated.body, parts, depth + 1)
          && terms.addAll(Collections.nCopies(Math.max(1, repeated.least), parts.get(0)));
    }
    if (!(pattern instanceof Pattern.Call call)
        || !call.operator.single
        || !add(call.operator, parts, depth + 1)) {
      return false;
    }
    for (Pattern item : call.arguments.items) {
      if (!add(item, parts, depth + 1)) {
        return false;
      }
    }
    return terms.add(Expression.of(parts.get(0), parts.subList(1, parts.size())));
  }
}

package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;

/**
 * Sees, without a search, that a pattern under an Orderless head cannot match. Most attempts of an
 * equation on a sum end here.
 */
public final class Refusal {
  private Refusal() {}

  /** True only if there is no match. The subject must have the pattern's head. */
  public static boolean applies(Pattern pattern, Term subject, Theory theory) {
    if (!(pattern instanceof Pattern.Call call)
        || (call.attributes & Attributes.ORDERLESS) == 0
        || call.collapses
        || !(subject instanceof Expression sum)
        || !theory.isCanonical(sum)) {
      return false;
    }
    Rope arguments = sum.rope;
    if (arguments.size() < call.arguments.min || arguments.size() > call.arguments.max) {
      return true;
    }
    Pattern[] items = call.arguments.items;
    for (int i = 0; i < items.length; i++) {
      if (items[i].single && lacks(items, i, arguments, theory)) {
        return true;
      }
    }
    return false;
  }

  private static boolean lacks(Pattern[] items, int index, Rope arguments, Theory theory) {
    Pattern item = items[index];
    if (item instanceof Pattern.Ground ground) {
      return Multisets.indexOf(arguments, ground.term, theory) < 0;
    }
    if (item.head != null && item.min == 1 && item.max == 1) {
      return !hasHead(arguments, item.head, theory);
    }
    int copies = 0;
    for (Pattern other : items) {
      copies += other.name == item.name && other.isBare() ? 1 : 0;
    }
    if (item.name == Pattern.NO_NAME || copies < 2) {
      return false;
    }
    // If the name is all there is, every argument must repeat, and so the first.
    return copies == items.length
        ? !Terms.equal(arguments.get(0), arguments.get(1))
        : arguments.nextRepeat(0) < 0;
  }

  private static boolean hasHead(Rope arguments, Symbol head, Theory theory) {
    int at = arguments.rank(head, (term, wanted) -> theory.locate(term, (Symbol) wanted));
    return at < arguments.size() && theory.locate(arguments.get(at), head) == 0;
  }
}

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
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Sees, without a search, that a pattern under an Orderless head cannot match. Most attempts of an
 * equation on a sum end here.
 */
final class Refusal {
  private final @Nullable Symbol head;

  /** The arguments of the pattern, if they are Orderless. */
  private final Pattern.@Nullable Series items;

  /** The terms that must be among the arguments. */
  private final Term[] terms;

  /** The heads that some arguments must have. */
  private final Symbol[] heads;

  /** The most copies of one name among the items. */
  private final int copies;

  Refusal(Pattern pattern) {
    this.head = pattern.head;
    this.items =
        pattern instanceof Pattern.Call call
                && (call.attributes & Attributes.ORDERLESS) != 0
                && !call.collapses
            ? call.arguments
            : null;
    var neededTerms = new ArrayList<Term>();
    var neededHeads = new ArrayList<Symbol>();
    int[] uses = new int[pattern.names.length()];
    int most = 0;
    for (Pattern item : items == null ? new Pattern[0] : items.items) {
      if (item instanceof Pattern.Ground ground) {
        neededTerms.add(ground.term);
      } else if (item.single && item.head != null && item.min == 1 && item.max == 1) {
        neededHeads.add(item.head);
      } else if (item.name != Pattern.NO_NAME && item.isBare()) {
        most = Math.max(most, ++uses[item.name]);
      }
    }
    this.terms = neededTerms.toArray(new Term[0]);
    this.heads = neededHeads.toArray(new Symbol[0]);
    this.copies = most;
  }

  /** True only if there is no match. */
  boolean applies(Term subject, Theory theory) {
    if (head == null || !Terms.hasHead(subject, head)) {
      return head != null;
    }
    if (items == null || !(subject instanceof Expression sum) || !theory.isCanonical(sum)) {
      return false;
    }
    Rope arguments = sum.rope;
    if (arguments.size() < items.min || arguments.size() > items.max) {
      return true;
    }
    for (Term term : terms) {
      if (Multisets.indexOf(arguments, term, theory) < 0) {
        return true;
      }
    }
    for (Symbol wanted : heads) {
      if (!hasHead(arguments, wanted, theory)) {
        return true;
      }
    }
    // If the name is all there is, every argument must repeat, and so the first.
    return copies > 1
        && (copies == items.items.length
            ? arguments.size() % copies != 0 || !Terms.equal(arguments.get(0), arguments.get(1))
            : arguments.nextRepeat(0) < 0);
  }

  private static boolean hasHead(Rope arguments, Symbol head, Theory theory) {
    int last = theory.locate(arguments.get(arguments.size() - 1), head);
    if (last <= 0) {
      return last == 0;
    }
    return theory.locate(arguments.get(theory.firstWithHead(arguments, head)), head) == 0;
  }
}

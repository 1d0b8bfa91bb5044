package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Term;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches patterns against a multiset of arguments, in three stages: what is known is subtracted;
 * each rigid pattern chooses one argument; and the rest is shared out, the last taking what is
 * left.
 */
final class Unordered {
  /** Below this size a multiset is scanned, and not searched for a head. */
  private static final int SMALL = 8;

  /** With this many rigid patterns, their tests run on every argument before the search. */
  private static final int CROWD = 4;

  private final Operator operator;
  private final Search search;
  private final Theory theory;

  /** Whether equal arguments are spelt alike, so that one can be looked up. */
  private final boolean canonical;

  /** The arguments that a pattern has been found not to match. */
  private @Nullable Map<Pattern, Set<Term>> refused;

  Unordered(Operator operator) {
    this.operator = operator;
    this.search = operator.search;
    this.theory = search.theory;
    this.canonical = theory.hasCanonicalSubjects() || theory.isCanonical(operator.subject);
  }

  boolean cover(Pattern[] items, Rope arguments) {
    int rigid = 0;
    int tested = 0;
    for (Pattern item : items) {
      rigid += isRigid(item) ? 1 : 0;
      tested += item.direct ? 0 : 1;
    }
    if (tested == 0 || (rigid < CROWD && items.length - rigid < 2)) {
      return solve(items, arguments);
    }
    search.first(() -> solve(items, arguments));
    for (Pattern item : items) {
      Pattern each = isRigid(item) ? (rigid >= CROWD ? item : null) : item.element;
      if (each != null && !each.direct) {
        search.first(() -> screen(each, arguments, 0));
      }
    }
    return true;
  }

  /** Notes which arguments, from an index on, the pattern cannot match even alone. */
  private boolean screen(Pattern pattern, Rope arguments, int index) {
    if (index == arguments.size()) {
      return true;
    }
    Term argument = arguments.get(index);
    search.first(() -> screen(pattern, arguments, Multisets.endOfCopies(arguments, index)));
    return search.probe(
        () -> search.match(pattern, argument),
        () -> true,
        () -> {
          refused = refused == null ? new IdentityHashMap<>() : refused;
          refused.computeIfAbsent(pattern, key -> new HashSet<>()).add(argument);
          return true;
        });
  }

  /** False if the pattern cannot match the argument. */
  private boolean admits(Pattern pattern, Term argument) {
    Set<Term> terms = refused == null ? null : refused.get(pattern);
    return (terms == null || !terms.contains(argument)) && search.admits(pattern, argument);
  }

  private static boolean isRigid(Pattern item) {
    return item.single && item.max == 1 && !item.isBare();
  }

  private boolean solve(Pattern[] items, Rope arguments) {
    int min = 0;
    int max = 0;
    int rigid = -1;
    for (int i = 0; i < items.length; i++) {
      Pattern item = items[i];
      Rope run = known(item);
      if (run != null) {
        return subtract(items, i, run, arguments);
      }
      if (item instanceof Pattern.Omissible optional && operator.bound(optional.body) != null) {
        return fillOrOmit(items, i, arguments);
      }
      min = Pattern.plus(min, item.min);
      max = Pattern.plus(max, item.max);
      rigid = rigid < 0 && isRigid(item) ? i : rigid;
    }
    if (arguments.size() < min || arguments.size() > max) {
      return false;
    }
    if (items.length <= 1) {
      return items.length == 0 || operator.give(items[0], arguments);
    }
    return rigid >= 0 ? place(items, rigid, arguments) : share(inTurn(items), arguments);
  }

  /** The items with the next to choose in front: {@code x_} before a run, and {@code ___} last. */
  private static Pattern[] inTurn(Pattern[] items) {
    int next = 0;
    for (int i = 1; i < items.length; i++) {
      next = turn(items[i]) < turn(items[next]) ? i : next;
    }
    if (next == 0) {
      return items;
    }
    Pattern[] turned = with(items, 0, items[next]);
    System.arraycopy(items, 0, turned, 1, next);
    return turned;
  }

  private static int turn(Pattern item) {
    if (item.single && item.max == 1) {
      return 0;
    }
    return item instanceof Pattern.Repeated && item.direct && item.element == null ? 2 : 1;
  }

  /** The arguments that an item must take, if no choice is left to it. */
  private @Nullable Rope known(Pattern item) {
    Rope run = operator.bound(item);
    if (run != null || !item.direct || !isRigid(item)) {
      return run;
    }
    Term instance = Instances.of(item, search.values, canonical);
    return instance == null ? null : Rope.of(instance);
  }

  private boolean subtract(Pattern[] items, int index, Rope run, Rope arguments) {
    Pattern item = items[index];
    if (!item.single && !Multisets.isSorted(run, theory)) {
      return false;
    }
    Rope rest = Multisets.difference(arguments, run, theory);
    if (rest == null) {
      return false;
    }
    search.first(() -> solve(without(items, index), rest));
    return item instanceof Pattern.Ground || operator.give(item, run);
  }

  private boolean fillOrOmit(Pattern[] items, int index, Rope arguments) {
    var optional = (Pattern.Omissible) items[index];
    return search.either(
        () -> !arguments.isEmpty() && solve(with(items, index, optional.body), arguments),
        () -> operator.omit(optional) && solve(without(items, index), arguments));
  }

  /** Lets a rigid item choose among the distinct arguments. */
  private boolean place(Pattern[] items, int index, Rope arguments) {
    Pattern item = items[index];
    Pattern[] others = without(items, index);
    if (!canAllBePlaced(items, arguments)) {
      return false;
    }
    return search.choose(
        new Choice() {
          private int last = -1;

          @Override
          public @Nullable Goal next() {
            int from = last < 0 ? start(item, arguments) : Multisets.endOfCopies(arguments, last);
            int at = candidate(item, arguments, from);
            if (at < 0) {
              return null;
            }
            last = at;
            return () -> {
              search.first(() -> solve(others, arguments.remove(at)));
              return operator.give(item, arguments.get(at));
            };
          }
        });
  }

  /** Whether the rigid items have a matching. Each of k needs only its first k candidates. */
  private boolean canAllBePlaced(Pattern[] items, Rope arguments) {
    int count = 0;
    for (Pattern item : items) {
      count += isRigid(item) ? 1 : 0;
    }
    if (count < 2) {
      return true;
    }
    var graph = new Bipartite();
    for (Pattern item : items) {
      if (isRigid(item)) {
        int[] edges = new int[count];
        int found = 0;
        for (int at = start(item, arguments); found < count; at++) {
          at = candidate(item, arguments, at);
          if (at < 0) {
            break;
          }
          edges[found++] = at;
        }
        if (!graph.add(Arrays.copyOf(edges, found))) {
          return false;
        }
      }
    }
    return true;
  }

  private int start(Pattern item, Rope arguments) {
    return item.head == null || arguments.size() < SMALL
        ? 0
        : theory.firstWithHead(arguments, item.head);
  }

  /** The first argument, from an index on, that the item may match; or else -1. */
  private int candidate(Pattern item, Rope arguments, int from) {
    for (int at = from; at < arguments.size(); at++) {
      Term argument = arguments.get(at);
      if (item.head == null || Terms.hasHead(argument, item.head)) {
        if (admits(item, argument)) {
          return at;
        }
      } else if (theory.locate(argument, item.head) > 0) {
        break;
      }
    }
    return -1;
  }

  /** Lets the first item choose a sub-multiset. */
  private boolean share(Pattern[] items, Rope arguments) {
    Pattern item = items[0];
    if (item instanceof Pattern.Omissible) {
      return fillOrOmit(items, 0, arguments);
    }
    if (item instanceof Pattern.Alternatives choice && item.max > 1) {
      return search.choose(
          0,
          choice.branches.length - 1,
          false,
          way -> solve(with(items, 0, choice.branches[way]), arguments));
    }
    var shares = new Shares(new Shares.Claims(items, this::admits), arguments);
    return search.choose(
        () -> {
          if (!shares.advance()) {
            return null;
          }
          search.first(() -> solve(without(items, 0), shares.rest()));
          return () -> operator.give(item, shares.taken());
        });
  }

  private static Pattern[] with(Pattern[] items, int index, Pattern item) {
    Pattern[] changed = Arrays.copyOf(items, items.length);
    changed[index] = item;
    return changed;
  }

  private static Pattern[] without(Pattern[] items, int index) {
    Pattern[] others = Arrays.copyOf(items, items.length - 1);
    System.arraycopy(items, index + 1, others, index, others.length - index);
    return others;
  }
}

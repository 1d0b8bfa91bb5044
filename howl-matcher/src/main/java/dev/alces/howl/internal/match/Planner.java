package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a pattern of plain variables under free, commutative and associative-commutative heads.
 * In such a pattern it is known beforehand which names are bound at each point. The choices are
 * those of {@link Skeleton} and {@link Unordered}, in their order.
 */
final class Planner {
  private static final int DEEPEST = 16;

  /** With more items to place under one head, the search's bipartite matching is worth its cost. */
  private static final int MOST_PLACED = 3;

  /** An Orderless pattern that waits until the free part around it has matched. */
  private record Sum(Pattern.Call call, int term) {}

  private final List<Instruction> instructions = new ArrayList<>();

  /** A stand-in for the value of each name that is bound so far. */
  private final @Nullable Term[] bound;

  private int terms;
  private int bags;
  private int tables;
  private boolean crowded;

  private Planner(int names) {
    this.bound = new Term[names];
    this.terms = names + 1;
  }

  /** Null if the pattern is left to a {@link Search}. */
  static @Nullable Plan plan(Prepared prepared) {
    Pattern pattern = prepared.pattern();
    if (pattern.depth > DEEPEST || !isPlain(pattern)) {
      return null;
    }
    int subject = prepared.names().size();
    var planner = new Planner(subject);
    planner.match(pattern, subject);
    return planner.crowded
        ? null
        : new Plan(planner.instructions, subject, planner.terms, planner.bags, planner.tables);
  }

  private static boolean isPlain(Pattern pattern) {
    if (!(pattern instanceof Pattern.Call call)) {
      return pattern instanceof Pattern.Ground
          || (pattern instanceof Pattern.Named && pattern.isBare());
    }
    int both = Attributes.EQUATIONAL | Attributes.ONE_IDENTITY;
    boolean plain =
        call.head != null
            && ((call.attributes & Attributes.FLAT) == 0 || (call.attributes & both) == both);
    for (Pattern item : call.arguments.items) {
      plain = plain && isPlain(item);
    }
    return plain;
  }

  private void match(Pattern pattern, int term) {
    var sums = new ArrayList<Sum>();
    skeleton(pattern, term, sums);
    for (Sum sum : sums) {
      int bag = bags++;
      Refusal refusal = sum.term() == bound.length ? null : new Refusal(sum.call());
      instructions.add(new Instruction.Open(sum.term(), bag, refusal));
      cover(sum, new ArrayList<>(List.of(sum.call().arguments.items)), bag);
    }
  }

  private void skeleton(Pattern pattern, int term, List<Sum> sums) {
    if (pattern.direct) {
      instructions.add(direct(pattern, term));
      bind(pattern.names);
    } else if (pattern instanceof Pattern.Call call && call.positional) {
      Pattern[] items = call.arguments.items;
      int parts = terms;
      terms += items.length;
      instructions.add(new Instruction.Decompose(term, headOf(call), items.length, parts));
      for (int i = 0; i < items.length; i++) {
        skeleton(items[i], parts + i, sums);
      }
    } else {
      sums.add(new Sum((Pattern.Call) pattern, term));
    }
  }

  private void cover(Sum sum, List<Pattern> items, int bag) {
    while (!items.isEmpty()) {
      int known = -1;
      var rigid = new ArrayList<Pattern>();
      for (int i = 0; i < items.size() && known < 0; i++) {
        Pattern item = items.get(i);
        if (isKnown(item)) {
          known = i;
        } else if (!item.isBare()) {
          rigid.add(item);
        }
      }
      if (known < 0 && rigid.isEmpty() && items.size() == 1) {
        break;
      }
      int rest = bags++;
      if (known >= 0) {
        instructions.add(new Instruction.Subtract(bag, rest, items.remove(known), sum.call()));
      } else if (!rigid.isEmpty()) {
        items.remove(rigid.get(0));
        place(rigid, bag, rest);
      } else {
        instructions.add(
            new Instruction.Share(sum.term(), bag, rest, items.toArray(new Pattern[0])));
        bind(items.remove(0).names);
      }
      bag = rest;
    }
    instructions.add(new Instruction.Close(sum.term(), bag, items.isEmpty() ? null : items.get(0)));
    bind(sum.call().names);
  }

  /** Places the first of the items. */
  private void place(List<Pattern> items, int bag, int rest) {
    crowded |= items.size() > MOST_PLACED;
    int term = terms++;
    Pattern first = items.get(0);
    var joins = new ArrayList<Join>();
    boolean twinned = false;
    for (Pattern later : items.subList(1, items.size())) {
      twinned |= areAlike(first, later);
      if (later.direct && !crowded) {
        Instruction.Direct alone = direct(later, term);
        instructions.add(new Instruction.LookAhead(bag, headOf(later), alone));
        var shared = (BitSet) later.names.clone();
        shared.and(first.names);
        int[] key = unbound(shared);
        if (key.length > 0 && key.length < unbound(later.names).length) {
          instructions.add(new Join.Reset(tables));
          joins.add(new Join(bag, rest, tables++, headOf(later), alone, key));
        }
      }
    }
    instructions.add(new Instruction.Place(bag, rest, headOf(first), term, twinned));
    match(first, term);
    instructions.addAll(joins);
    instructions.add(new Instruction.Remove(bag, rest));
  }

  /** Whether two plain patterns are spelt alike, and so match equal terms in one match. */
  private static boolean areAlike(Pattern one, Pattern other) {
    if (one instanceof Pattern.Ground a && other instanceof Pattern.Ground b) {
      return a.term.equals(b.term);
    }
    if (!(one instanceof Pattern.Call a && other instanceof Pattern.Call b)) {
      return one instanceof Pattern.Named
          && other instanceof Pattern.Named
          && one.name == other.name;
    }
    Pattern[] these = a.arguments.items;
    Pattern[] those = b.arguments.items;
    boolean alike = headOf(a).equals(b.head) && these.length == those.length;
    for (int i = 0; alike && i < these.length; i++) {
      alike = areAlike(these[i], those[i]);
    }
    return alike;
  }

  /** Whether an item stands for one term, which can be looked up. */
  private boolean isKnown(Pattern item) {
    return item.direct && Instances.of(item, bound, true) != null;
  }

  private Instruction.Direct direct(Pattern pattern, int term) {
    return new Instruction.Direct(term, pattern, unbound(pattern.names));
  }

  private int[] unbound(BitSet names) {
    int[] fresh = new int[names.cardinality()];
    int count = 0;
    for (int name = names.nextSetBit(0); name >= 0; name = names.nextSetBit(name + 1)) {
      if (bound[name] == null) {
        fresh[count++] = name;
      }
    }
    return Arrays.copyOf(fresh, count);
  }

  private void bind(BitSet names) {
    for (int name = names.nextSetBit(0); name >= 0; name = names.nextSetBit(name + 1)) {
      bound[name] = Names.TRUE;
    }
  }

  private static Symbol headOf(Pattern item) {
    return Objects.requireNonNull(item.head);
  }
}

package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The sub-multisets that the first of some patterns may take: by size, and then in canonical order.
 *
 * <p>If the names occur c1, ..., ck times and an argument m times, its shares solve {@code c1 x1 +
 * ... + ck xk = m} in naturals, with 0 for each pattern that refuses it. This bounds x1 for each
 * argument. Where a later pattern takes anything, single arguments are offered without a scan.
 */
final class Shares {
  /** A pattern, and how often its name occurs. */
  private record Claim(Pattern pattern, int copies) {}

  /** A distinct argument, with the least and the greatest share of it, and the present one. */
  private static final class Lot {
    int start;
    int end;
    int least;
    int most;
    int share;
  }

  /** What depends on the patterns alone. */
  static final class Claims {
    private final BiPredicate<Pattern, Term> admits;
    private final Claim own;
    private final List<Claim> later = new ArrayList<>();

    /** Whether any share of any argument leaves a solvable equation. */
    private final boolean unbounded;

    /** The least and the greatest number of arguments that the other names take. */
    private int min;

    private int max;

    Claims(Pattern[] items, BiPredicate<Pattern, Term> admits) {
      this.admits = admits;
      this.own = claim(items, 0);
      boolean absorbed = false;
      boolean restricted = false;
      for (int i = 1; i < items.length; i++) {
        if (items[i].name == Pattern.NO_NAME || items[i].name != own.pattern().name) {
          min = Pattern.plus(min, items[i].min);
          max = Pattern.plus(max, items[i].max);
          Claim claim = claim(items, i);
          if (claim.copies() > 0) {
            later.add(claim);
            absorbed |= claim.copies() == 1 && items[i].element == null;
            restricted |= items[i].element != null;
          }
        }
      }
      this.unbounded = absorbed && !restricted && !own.pattern().longest;
    }
  }

  private final Rope arguments;
  private final Claims claims;
  private final Claim own;
  private int smallest;
  private int largest;
  private int size = -1;
  private @Nullable List<Lot> lots;

  /** The single argument that is taken, while there are no lots. */
  private int cursor = -1;

  Shares(Claims claims, Rope arguments) {
    this.arguments = arguments;
    this.claims = claims;
    this.own = claims.own;
    int copies = own.copies();
    smallest = Math.max(own.pattern().min, -Math.floorDiv(claims.max - arguments.size(), copies));
    largest = Math.min(own.pattern().max, Math.floorDiv(arguments.size() - claims.min, copies));
    if (copies > 1 && arguments.nextRepeat(0) < 0) {
      largest = Math.min(largest, 0);
    }
  }

  /** The claim of an item, which is for no copies unless it is the first of its name. */
  private static Claim claim(Pattern[] items, int index) {
    int name = items[index].name;
    int copies = 1;
    for (int i = 0; name != Pattern.NO_NAME && i < items.length; i++) {
      if (i != index && items[i].name == name) {
        if (i < index) {
          return new Claim(items[index], 0);
        }
        copies++;
      }
    }
    return new Claim(items[index], copies);
  }

  /** Moves to the next sub-multiset. False if there is none. */
  boolean advance() {
    if (lots == null) {
      if (claims.unbounded && size < 0 && smallest == 0 && largest >= 0) {
        size = 0;
        smallest = 1;
        return true;
      }
      if (claims.unbounded && smallest == 1 && largest >= 1) {
        size = 1;
        if (nextSingle()) {
          return true;
        }
        smallest = 2;
      }
      List<Lot> found = smallest > largest ? null : divide();
      if (found == null) {
        return false;
      }
      lots = found;
      size = own.pattern().longest ? largest + 1 : smallest - 1;
    } else if (nextOfSameSize(lots)) {
      return true;
    }
    size += own.pattern().longest ? -1 : 1;
    if (size < smallest || size > largest) {
      return false;
    }
    int spare = size;
    for (Lot lot : lots) {
      spare -= lot.least;
    }
    fill(lots, 0, spare);
    return true;
  }

  private boolean nextSingle() {
    int at = cursor < 0 ? 0 : Multisets.endOfCopies(arguments, cursor);
    while (at < arguments.size()) {
      at = own.copies() > 1 ? arguments.nextRepeat(at) : at;
      if (at < 0) {
        break;
      }
      if (accepts(own, arguments.get(at))
          && (own.copies() <= 2 || Multisets.endOfCopies(arguments, at) - at >= own.copies())) {
        cursor = at;
        return true;
      }
      at = Multisets.endOfCopies(arguments, at);
    }
    return false;
  }

  private boolean accepts(Claim claim, Term argument) {
    Pattern element = claim.pattern().element;
    return element == null || claims.admits.test(element, argument);
  }

  /** Bounds the share of each argument, and the size. Null if some equation has no solution. */
  private @Nullable List<Lot> divide() {
    var found = new ArrayList<Lot>();
    int[] offered = new int[claims.later.size()];
    int least = 0;
    int most = 0;
    for (int at = 0; at < arguments.size(); ) {
      var lot = new Lot();
      lot.start = at;
      lot.end = Multisets.endOfCopies(arguments, at);
      int count = lot.end - at;
      boolean[] absorbable = absorbable(arguments.get(at), count, offered);
      lot.most = accepts(own, arguments.get(at)) ? count / own.copies() : 0;
      while (lot.most >= 0 && !absorbable[count - lot.most * own.copies()]) {
        lot.most--;
      }
      if (lot.most < 0) {
        return null;
      }
      while (!absorbable[count - lot.least * own.copies()]) {
        lot.least++;
      }
      least += lot.least;
      most += lot.most;
      found.add(lot);
      at = lot.end;
    }
    for (int i = 0; i < offered.length; i++) {
      if (offered[i] < claims.later.get(i).pattern().min) {
        return null;
      }
    }
    smallest = Math.max(smallest, least);
    largest = Math.min(largest, most);
    return found;
  }

  /** The numbers of copies that the later claims can take. Adds to what each has been offered. */
  private boolean[] absorbable(Term argument, int count, int[] offered) {
    var sums = new boolean[count + 1];
    sums[0] = true;
    for (int i = 0; i < offered.length; i++) {
      int copies = claims.later.get(i).copies();
      if (accepts(claims.later.get(i), argument)) {
        offered[i] += count / copies;
        for (int sum = copies; sum <= count; sum++) {
          sums[sum] |= sums[sum - copies];
        }
      }
    }
    return sums;
  }

  /** Gives the lots from an index on their least shares, and the spare to the earliest. */
  private static void fill(List<Lot> lots, int from, int spare) {
    for (int i = from; i < lots.size(); i++) {
      Lot lot = lots.get(i);
      int extra = Math.min(spare, lot.most - lot.least);
      lot.share = lot.least + extra;
      spare -= extra;
    }
  }

  private static boolean nextOfSameSize(List<Lot> lots) {
    int spare = 0;
    boolean room = false;
    for (int i = lots.size() - 1; i >= 0; i--) {
      Lot lot = lots.get(i);
      if (room && lot.share > lot.least) {
        lot.share--;
        fill(lots, i + 1, spare + 1);
        return true;
      }
      spare += lot.share - lot.least;
      room |= lot.share < lot.most;
    }
    return false;
  }

  Rope taken() {
    if (lots == null) {
      return size == 0 ? Rope.EMPTY : Rope.of(arguments.get(cursor));
    }
    return gather(lots, true);
  }

  /** What is left, the shares of the other copies of the name included. */
  Rope rest() {
    if (lots == null) {
      return size == 0 ? arguments : arguments.remove(cursor);
    }
    return gather(lots, false);
  }

  private Rope gather(List<Lot> from, boolean taken) {
    var terms = new Term[taken ? size : arguments.size() - size];
    int at = 0;
    for (Lot lot : from) {
      int count = taken ? lot.share : lot.end - lot.start - lot.share;
      if (count > 0) {
        Arrays.fill(terms, at, at + count, arguments.get(lot.start));
        at += count;
      }
    }
    return Rope.of(terms);
  }
}

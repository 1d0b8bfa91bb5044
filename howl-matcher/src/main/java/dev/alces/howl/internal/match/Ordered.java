package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Runs;
import dev.alces.kernel.Term;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches patterns against arguments from left to right. Each pattern takes arguments at the
 * search's position, and is told the least and the greatest number that it must leave.
 */
final class Ordered {
  private final Operator operator;
  private final Search search;
  private final Rope arguments;

  /** The pairs of an item and a position from which the end cannot be reached. */
  private @Nullable Set<Long> deadEnds;

  private int timesCovered;

  Ordered(Operator operator, Rope arguments) {
    this.operator = operator;
    this.search = operator.search;
    this.arguments = arguments;
  }

  static Ordered free(Search search, Rope arguments) {
    return new Ordered(
        new Operator(search, Expression.of(Names.SEQUENCE, arguments), 0), arguments);
  }

  /** Matches the pattern against all the arguments, and then restores the position. */
  boolean cover(Pattern pattern) {
    int outer = search.position;
    search.position = 0;
    search.first(
        () -> {
          if (search.position != arguments.size()) {
            return false;
          }
          timesCovered++;
          search.position = outer;
          return true;
        });
    if (pattern instanceof Pattern.Series series) {
      boolean remembers = series.urgent.isEmpty() && !operator.isMarked();
      return search.first(() -> new Row(series, 0, 0, remembers).start());
    }
    return search.first(() -> take(pattern, 0, 0));
  }

  private int available() {
    return arguments.size() - search.position;
  }

  private Rope since(int start) {
    return arguments.slice(start, search.position);
  }

  private Rope next(int length) {
    search.position += length;
    return since(search.position - length);
  }

  private boolean take(Pattern pattern, int leaveMin, int leaveMax) {
    int start = search.position;
    Rope bound = pattern.min == pattern.max ? null : operator.bound(pattern);
    int low = Math.max(Math.max(pattern.min, available() - leaveMax), size(bound, 0));
    int high = Math.min(Math.min(pattern.max, available() - leaveMin), size(bound, Pattern.MANY));
    if (low > high) {
      return false;
    }
    if (pattern.single) {
      return high == 1
          ? operator.give(pattern, arguments.get(search.position++))
          : search.choose(low, high, pattern.longest, n -> operator.give(pattern, next(n)));
    }
    int least = available() - high;
    int most = available() - low;
    if (pattern instanceof Pattern.Repeated repeated) {
      if (repeated.body instanceof Pattern.Blank blank) {
        return blanks(blank, low, high);
      }
      return new Loop(repeated, least, most).after(0);
    }
    if (pattern instanceof Pattern.Series series) {
      return new Row(series, least, most, false).start();
    }
    if (pattern instanceof Pattern.Alternatives choice) {
      return search.choose(
          0, choice.branches.length - 1, false, way -> take(choice.branches[way], least, most));
    }
    Pattern body = ((Pattern.Wrapper) pattern).body;
    if (pattern instanceof Pattern.Omissible optional) {
      int filled = Math.max(least, Math.min(most, available() - 1));
      return search.either(
          () -> high > 0 && take(body, least, filled), () -> low == 0 && operator.omit(optional));
    }
    if (pattern instanceof Pattern.Extreme) {
      return search.choose(low, high, pattern.longest, n -> operator.give(body, next(n)));
    }
    search.first(() -> close(pattern, since(start)));
    return search.first(() -> take(body, least, most));
  }

  private static int size(@Nullable Rope run, int otherwise) {
    return run == null ? otherwise : run.size();
  }

  /** Applies a name or a guard to the run that its body has taken. */
  private boolean close(Pattern wrapper, Rope run) {
    if (wrapper instanceof Pattern.Condition condition) {
      return search.ask(condition);
    }
    if (wrapper instanceof Pattern.Except except) {
      return search.exclude(except, () -> free(search, run).cover(except.excluded));
    }
    if (wrapper instanceof Pattern.Tested tested) {
      for (int i = run.size() - 1; i >= 0; i--) {
        Term argument = run.get(i);
        search.first(() -> search.ask(tested, argument));
      }
      return true;
    }
    return search.bind(search.values, wrapper.name, Runs.of(run));
  }

  private boolean blanks(Pattern.Blank blank, int low, int high) {
    int start = search.position;
    int fitting = blank.type == null ? high : 0;
    while (fitting < high && Skeleton.fits(blank, arguments.get(start + fitting))) {
      fitting++;
    }
    return search.choose(
        low,
        fitting,
        false,
        length -> {
          search.position = start + length;
          return true;
        });
  }

  /** One attempt at a series. */
  private final class Row {
    private final Pattern.Series series;
    private final int leaveMin;
    private final int leaveMax;
    private final boolean remembers;

    /** The lengths chosen for the urgent items. */
    private final int[] lengths;

    Row(Pattern.Series series, int leaveMin, int leaveMax, boolean remembers) {
      this.series = series;
      this.leaveMin = leaveMin;
      this.leaveMax = leaveMax;
      this.remembers = remembers;
      this.lengths = new int[series.urgent.length()];
    }

    boolean start() {
      return chooseLengths(0);
    }

    private boolean chooseLengths(int from) {
      int index = series.urgent.nextSetBit(from);
      if (index < 0) {
        return from(0);
      }
      Pattern item = series.items[index];
      int high = Math.min(item.max, available() - leaveMin - (series.min - item.min));
      return search.choose(
          item.min,
          high,
          item.longest,
          length -> {
            lengths[index] = length;
            return chooseLengths(index + 1);
          });
    }

    private boolean from(int index) {
      if (index == series.items.length) {
        return true;
      }
      if (!remembers || !series.forgetful.get(index)) {
        return item(index);
      }
      Set<Long> known = deadEnds == null ? new HashSet<>() : deadEnds;
      deadEnds = known;
      long pair = (long) index * (arguments.size() + 1) + search.position;
      int before = timesCovered;
      return !known.contains(pair)
          && search.either(
              () -> item(index),
              () -> {
                if (timesCovered == before) {
                  known.add(pair);
                }
                return false;
              });
    }

    private boolean item(int index) {
      int least = Pattern.plus(leaveMin, series.minFrom[index + 1]);
      int most = Pattern.plus(leaveMax, series.maxFrom[index + 1]);
      if (series.urgent.get(index)) {
        least = Math.max(least, available() - lengths[index]);
        most = Math.min(most, available() - lengths[index]);
      }
      search.first(() -> from(index + 1));
      return take(series.items[index], least, most);
    }
  }

  /** One attempt at a repetition. Fewer rounds come first. */
  private final class Loop {
    private final Pattern.Repeated repeated;
    private final int leaveMin;
    private final int leaveMax;

    /** Where rounds have ended, if they bind nothing and so one way there is as good as another. */
    private final @Nullable BitSet reached;

    Loop(Pattern.Repeated repeated, int leaveMin, int leaveMax) {
      this.repeated = repeated;
      this.leaveMin = leaveMin;
      this.leaveMax = leaveMax;
      boolean ambiguous = repeated.body.min != repeated.body.max;
      this.reached =
          ambiguous && repeated.names.isEmpty() && repeated.most == Pattern.MANY
              ? new BitSet()
              : null;
    }

    boolean after(int rounds) {
      int start = search.position;
      boolean enough = rounds >= repeated.least;
      if (enough && reached != null) {
        if (reached.get(start)) {
          return false;
        }
        reached.set(start);
      }
      Goal again =
          () -> {
            search.first(() -> (search.position > start || !enough) && after(rounds + 1));
            return take(repeated.body, leaveMin, Pattern.MANY);
          };
      boolean mayStop = enough && available() <= leaveMax;
      if (rounds >= repeated.most || (enough && available() <= leaveMin)) {
        return mayStop;
      }
      return mayStop ? search.either(() -> true, again) : search.first(again);
    }
  }
}

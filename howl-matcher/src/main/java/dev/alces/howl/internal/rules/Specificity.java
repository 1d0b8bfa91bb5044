package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether one pattern clearly matches all that another does. When in doubt, it does not. */
final class Specificity {
  /** The most comparisons for one question, and the deepest. */
  private static final int EFFORT = 2000;

  private static final int DEEPEST = 60;

  /** The part of the special pattern that each name of the general one stands for. */
  private @Nullable Pattern[] meanings;

  private int effort;
  private int depth;

  private Specificity(int names) {
    this.meanings = new Pattern[names];
  }

  static boolean covers(Prepared general, Prepared special) {
    return new Specificity(general.names().size()).covers(general.pattern(), special.pattern());
  }

  private boolean covers(Pattern general, Pattern special) {
    depth++;
    boolean covers = ++effort < EFFORT && depth < DEEPEST && compare(general, special);
    depth--;
    return covers;
  }

  private boolean compare(Pattern general, Pattern special) {
    if (general instanceof Pattern.Named named) {
      return covers(named.body, special) && means(named.name, special);
    }
    if (general instanceof Pattern.Blank blank && blank.type == null) {
      return special.single;
    }
    if (special instanceof Pattern.Alternatives choice) {
      for (Pattern branch : choice.branches) {
        if (!covers(general, branch)) {
          return false;
        }
      }
      return true;
    }
    if (general instanceof Pattern.Extreme || general instanceof Pattern.Omissible) {
      return covers(
          ((Pattern.Wrapper) general).body,
          general.min == 0 && special instanceof Pattern.Omissible optional
              ? optional.body
              : special);
    }
    if (special instanceof Pattern.Wrapper wrapper && !(special instanceof Pattern.Omissible)) {
      return covers(general, wrapper.body);
    }
    if (general instanceof Pattern.Alternatives choice) {
      for (Pattern branch : choice.branches) {
        if (covers(branch, special)) {
          return true;
        }
      }
      return false;
    }
    if (general instanceof Pattern.Blank blank) {
      return Objects.equals(blank.type, typeOf(special));
    }
    if (general instanceof Pattern.Repeated repeated) {
      return special.min >= general.min
          && (special.single || special.max <= general.max)
          && coversEach(repeated, special);
    }
    if (general instanceof Pattern.Ground ground) {
      return special instanceof Pattern.Ground other && Terms.equal(ground.term, other.term);
    }
    return general instanceof Pattern.Call call && coversCall(call, special);
  }

  private boolean coversEach(Pattern.Repeated general, Pattern special) {
    if (general.element == null && general.body.single) {
      return true;
    }
    return covers(general.body, special instanceof Pattern.Repeated other ? other.body : special);
  }

  private static @Nullable Term typeOf(Pattern pattern) {
    if (pattern instanceof Pattern.Ground ground) {
      return Terms.headOf(ground.term);
    }
    return pattern instanceof Pattern.Blank blank ? blank.type : pattern.head;
  }

  /** A name that is repeated covers only parts that are certainly equal. */
  private boolean means(int name, Pattern special) {
    Pattern earlier = meanings[name];
    if (earlier == null) {
      meanings = Arrays.copyOf(meanings, meanings.length);
      meanings[name] = special;
      return true;
    }
    return (earlier instanceof Pattern.Ground a && special instanceof Pattern.Ground b)
        ? Terms.equal(a.term, b.term)
        : earlier.name != Pattern.NO_NAME && earlier.name == special.name;
  }

  private boolean coversCall(Pattern.Call general, Pattern special) {
    var items = new ArrayList<Pattern>();
    Pattern operator;
    if (special instanceof Pattern.Call call && (general.collapses || !call.collapses)) {
      operator = call.operator;
      Collections.addAll(items, call.arguments.items);
    } else if (special instanceof Pattern.Ground ground
        && ground.term instanceof Application call) {
      operator = Pattern.literally(call.head());
      for (int i = 0; i < call.arity(); i++) {
        items.add(Pattern.literally(call.argument(i)));
      }
    } else {
      return false;
    }
    return covers(general.operator, operator) && align(general, 0, items, 0);
  }

  /** Shares out the special items, where the general item at the index has taken some already. */
  private boolean align(Pattern.Call general, int index, List<Pattern> items, int taken) {
    if (index == general.arguments.items.length) {
      return items.isEmpty();
    }
    if (++effort >= EFFORT || depth >= DEEPEST) {
      return false;
    }
    Pattern item = general.arguments.items[index];
    @Nullable Pattern[] before = meanings;
    depth++;
    boolean aligned = taken >= item.min && align(general, index + 1, items, 0);
    int choices = (general.attributes & Attributes.ORDERLESS) != 0 ? items.size() : 1;
    for (int i = 0; !aligned && taken < item.max && i < Math.min(choices, items.size()); i++) {
      meanings = before;
      Pattern special = items.get(i);
      boolean fits =
          (item.element == null && item.asBlankSequence() != null)
              ? item.name == Pattern.NO_NAME || taken > 0 || means(item.name, special)
              : (taken == 0 || item.isBare() || item.asBlankSequence() != null)
                  && covers(taken == 0 ? item : unnamed(item), special);
      if (fits) {
        var rest = new ArrayList<>(items);
        rest.remove(i);
        aligned = align(general, index, rest, taken + special.min);
      }
    }
    depth--;
    return aligned;
  }

  private static Pattern unnamed(Pattern item) {
    return item instanceof Pattern.Named named ? named.body : item;
  }
}

package dev.alces.howl.internal.pattern;

import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A pattern, with what is known of it in its place. Names are numbered slots. The fields are set
 * while a pattern is prepared, and never afterwards.
 */
public abstract sealed class Pattern {
  /** More arguments than any term has; a sum of two still fits an {@code int}. */
  public static final int MANY = Integer.MAX_VALUE / 2;

  public static final int NO_NAME = -1;

  /** The least number of arguments that it takes. */
  public int min = 1;

  /** The greatest. Under a Flat head a variable takes many, as one term. */
  public int max = 1;

  /** Whether it stands for one term, and not for a run. */
  public boolean single = true;

  /** Whether it is a variable, which under a Flat head obeys and sets the mark. */
  public boolean variable;

  /** The name of all that it takes. */
  public int name = NO_NAME;

  /** The head of every term that it matches, if they are all applications of one symbol. */
  public @Nullable Symbol head;

  /** What each term of its run must match, if that is a restriction. */
  public @Nullable Pattern element;

  /** Whether longer runs come first. */
  public boolean longest;

  /** The names that it binds or reads. */
  public final BitSet names = new BitSet();

  /** Whether it has one match at most, found with no test and no search. */
  public boolean direct = true;

  /** The depth of its nesting. */
  public int depth;

  /** The pattern that matches just this term. */
  public static Pattern literally(Term term) {
    return new Ground(term, false);
  }

  public static int plus(int a, int b) {
    return Math.min(MANY, a + b);
  }

  public static int times(int a, int b) {
    return (int) Math.min(MANY, (long) a * b);
  }

  /** Whether it is {@code _} or {@code x_}. */
  public final boolean isBare() {
    return (this instanceof Named named ? named.body : this) instanceof Blank blank
        && blank.type == null;
  }

  /** The repetition in {@code __h}, {@code ___h} or one of these with a name. */
  public final @Nullable Repeated asBlankSequence() {
    return (this instanceof Named named ? named.body : this) instanceof Repeated repeated
            && repeated.body instanceof Blank
        ? repeated
        : null;
  }

  final void contain(Pattern part) {
    names.or(part.names);
    direct &= part.direct;
    depth = Math.max(depth, part.depth + 1);
  }

  /** A term without pattern forms, in canonical form. */
  public static final class Ground extends Pattern {
    public final Term term;

    /** Whether a Flat or Orderless head gives the term other spellings. */
    public final boolean equational;

    Ground(Term term, boolean equational) {
      this.term = term;
      this.equational = equational;
      this.head = term instanceof Application a && a.head() instanceof Symbol s ? s : null;
    }
  }

  /** {@code _} or {@code _type}. */
  public static final class Blank extends Pattern {
    public final @Nullable Term type;

    Blank(@Nullable Term type, @Nullable Term flatHead) {
      this.type = type;
      this.variable = true;
      this.max = flatHead != null && (type == null || type.equals(flatHead)) ? MANY : 1;
      this.head = type instanceof Symbol symbol && !Terms.isType(symbol) ? symbol : null;
    }
  }

  /** A pattern that takes what its body takes. */
  public abstract static sealed class Wrapper extends Pattern {
    public final Pattern body;

    Wrapper(Pattern body) {
      this.body = body;
      min = body.min;
      max = body.max;
      single = body.single;
      variable = body.variable;
      name = body.name;
      head = body.head;
      element = body.element;
      longest = body.longest;
      contain(body);
    }
  }

  /** {@code x : body}. */
  public static final class Named extends Wrapper {
    Named(int slot, Pattern body) {
      super(body);
      name = slot;
      names.set(slot);
    }
  }

  /** {@code body /; test}. It waits until the names that it {@code needs} are bound. */
  public static final class Condition extends Wrapper {
    /** The index of the test among {@link Prepared#conditions}. */
    public final int index;

    public final BitSet needs;

    Condition(Pattern body, int index, BitSet reads, BitSet needs) {
      super(body);
      this.index = index;
      this.needs = needs;
      names.or(reads);
      direct = false;
    }
  }

  /** {@code body ? function}. */
  public static final class Tested extends Wrapper {
    public final Term function;

    Tested(Pattern body, Term function, boolean onlyAtoms) {
      super(body);
      this.function = function;
      direct = false;
      max = single && onlyAtoms ? 1 : max;
    }
  }

  /** {@code Except[excluded, body]}. It waits until the names that it {@code needs} are bound. */
  public static final class Except extends Wrapper {
    public final Pattern excluded;
    public final BitSet needs;

    Except(Pattern excluded, Pattern body, BitSet needs) {
      super(body);
      this.excluded = excluded;
      this.needs = needs;
      contain(excluded);
      direct = false;
    }
  }

  /** {@code Longest[body]} or {@code Shortest[body]}. */
  public static final class Extreme extends Wrapper {
    Extreme(Pattern body, boolean longest) {
      super(body);
      this.longest = longest;
    }
  }

  /** {@code body : fallback}. */
  public static final class Omissible extends Wrapper {
    public final Term fallback;

    Omissible(Pattern body, Term fallback) {
      super(body);
      this.fallback = fallback;
      min = 0;
      single = false;
      name = NO_NAME;
      direct = false;
      element = body.single && body.max == 1 && !body.isBare() ? body : body.element;
    }
  }

  /** {@code p | q}. */
  public static final class Alternatives extends Pattern {
    public final Pattern[] branches;

    Alternatives(Pattern[] branches) {
      this.branches = branches;
      for (Pattern branch : branches) {
        min = Math.min(min, branch.min);
        max = Math.max(max, branch.max);
        single &= branch.single;
        variable |= branch.variable;
        contain(branch);
      }
      direct = false;
    }
  }

  /** {@code body ..} and its like. {@code __h} is {@code _h ..}. */
  public static final class Repeated extends Pattern {
    public final Pattern body;
    public final int least;
    public final int most;

    Repeated(Pattern body, int least, int most) {
      this.body = body;
      this.least = least;
      this.most = most;
      min = times(body.min, least);
      max = times(body.max, most);
      single = false;
      element = !body.single ? body.element : body instanceof Blank && body.isBare() ? null : body;
      contain(body);
      direct = body instanceof Blank;
    }
  }

  /** {@code PatternSequence[items]}, or the arguments of an application. */
  public static final class Series extends Pattern {
    public final Pattern[] items;

    /** The least and the greatest number of arguments that the items from an index on take. */
    public final int[] minFrom;

    public final int[] maxFrom;

    /** The items that the search can reach twice at one place, whatever was bound before them. */
    public final BitSet forgetful = new BitSet();

    /** The items under {@code Longest} or {@code Shortest} that choose before earlier items. */
    public final BitSet urgent = new BitSet();

    /** The number of items of varying length. */
    public final int varying;

    Series(Pattern[] items) {
      this.items = items;
      minFrom = new int[items.length + 1];
      maxFrom = new int[items.length + 1];
      int[] firstUse = new int[items.length];
      int count = 0;
      for (int i = 0; i < items.length; i++) {
        Pattern item = items[i];
        firstUse[i] = item.names.intersects(names) ? firstSharing(i) : i;
        if (item.min != item.max) {
          forgetful.set(i, count >= 2);
          urgent.set(i, count >= 1 && isExtreme(item));
          count++;
        }
        contain(item);
      }
      int reach = items.length;
      for (int i = items.length - 1; i >= 0; i--) {
        minFrom[i] = plus(minFrom[i + 1], items[i].min);
        maxFrom[i] = plus(maxFrom[i + 1], items[i].max);
        reach = Math.min(reach, firstUse[i]);
        forgetful.set(i, forgetful.get(i) && reach >= i);
      }
      varying = count;
      min = minFrom[0];
      max = maxFrom[0];
      single = false;
      direct = false;
    }

    private int firstSharing(int index) {
      int first = 0;
      while (!items[first].names.intersects(items[index].names)) {
        first++;
      }
      return first;
    }

    /** Whether the item is {@code Longest} or {@code Shortest}, perhaps named or tested. */
    private static boolean isExtreme(Pattern item) {
      while (item instanceof Wrapper wrapper && !(item instanceof Extreme)) {
        item = wrapper.body;
      }
      return item instanceof Extreme;
    }
  }

  /** {@code operator[arguments]}. */
  public static final class Call extends Pattern {
    public final Pattern operator;
    public final Series arguments;

    /** Those of the head, if it is a symbol. A head that is matched by a pattern counts as free. */
    public final int attributes;

    /** Whether, by OneIdentity, it also matches a term that lacks its head. */
    public final boolean collapses;

    /** Whether the place of each argument follows from their number. */
    public final boolean positional;

    Call(Pattern operator, Series arguments, int attributes, @Nullable Term flatHead) {
      this.operator = operator;
      this.arguments = arguments;
      this.attributes = attributes;
      boolean optional = false;
      boolean placed = (attributes & Attributes.EQUATIONAL) == 0 && arguments.varying <= 1;
      contain(operator);
      for (Pattern item : arguments.items) {
        optional |= item instanceof Omissible;
        placed &= item.single || (item.min != item.max && item.asBlankSequence() != null);
        contain(item);
      }
      collapses = optional && arguments.min <= 1 && (attributes & Attributes.ONE_IDENTITY) != 0;
      positional = placed;
      direct &= placed;
      if (operator instanceof Ground ground && ground.term instanceof Symbol symbol) {
        head = collapses || symbol.equals(Names.RATIONAL) ? null : symbol;
        variable = symbol.equals(flatHead);
        if (variable) {
          // It takes a group of its own head's arguments; a group of one is wrapped.
          min = Math.max(1, arguments.min);
          max = Math.max(2, arguments.max);
        }
      }
    }
  }
}

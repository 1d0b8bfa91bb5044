package dev.alces.howl.internal.match;

import dev.alces.howl.internal.number.Rational;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Runs;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Compound;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Matches the part of a pattern that leaves no choice, and postpones the rest. So free parts bind
 * their names before any Flat or Orderless part is searched, and the order of matches is kept.
 */
public final class Skeleton {
  /** What lies deeper is postponed too, which bounds the recursion. */
  private static final int DEEPEST = 24;

  private Skeleton() {}

  /** Whether the pattern is all skeleton, and needs no {@link Search}. */
  public static boolean covers(Pattern pattern) {
    return pattern.direct && pattern.single && pattern.depth < DEEPEST;
  }

  /** Matches a pattern that it {@link #covers}. A failure may leave slots filled. */
  public static boolean match(
      Pattern pattern, Term subject, @Nullable Term[] values, Theory theory) {
    return match(pattern, subject, values, theory, null, 0);
  }

  static boolean match(
      Pattern pattern,
      Term subject,
      @Nullable Term[] values,
      Theory theory,
      @Nullable Search search,
      int depth) {
    if (pattern instanceof Pattern.Blank blank) {
      return fits(blank, subject);
    }
    if (pattern instanceof Pattern.Ground ground) {
      return Terms.equal(ground.term, subject)
          || (ground.equational && isRespelling(subject, ground.term, theory));
    }
    if (depth < DEEPEST && pattern.single) {
      if (pattern instanceof Pattern.Named named) {
        return match(named.body, subject, values, theory, search, depth + 1)
            && bind(named.name, subject, values, search);
      }
      if (pattern instanceof Pattern.Call call && call.positional) {
        return opened(subject, call) instanceof Compound compound
            && arguments(call, compound, values, theory, search, depth + 1);
      }
      if (pattern instanceof Pattern.Wrapper wrapper) {
        return match(wrapper.body, subject, values, theory, search, depth + 1)
            && (wrapper instanceof Pattern.Extreme
                || postponeGuard(wrapper, subject, Objects.requireNonNull(search)));
      }
    }
    return postpone(pattern, subject, Objects.requireNonNull(search));
  }

  /** A fraction shows its parts to {@code Rational[p, q]}, and is an atom to all else. */
  private static Term opened(Term subject, Pattern.Call call) {
    return subject instanceof Literal literal
            && literal.value() instanceof Rational fraction
            && call.operator instanceof Pattern.Ground head
            && Terms.is(head.term, Names.RATIONAL)
        ? Expression.of(
            head.term, Numeral.of(fraction.numerator()), Numeral.of(fraction.denominator()))
        : subject;
  }

  static boolean fits(Pattern.Blank blank, Term subject) {
    return blank.type == null || Terms.equal(blank.type, Terms.headOf(subject));
  }

  private static boolean isRespelling(Term subject, Term canonical, Theory theory) {
    return !theory.hasCanonicalSubjects()
        && subject instanceof Application application
        && Terms.equal(application.head(), Terms.headOf(canonical))
        && Terms.equal(theory.canonical(subject), canonical);
  }

  private static boolean bind(
      int slot, Term value, @Nullable Term[] values, @Nullable Search search) {
    if (search != null) {
      return search.bind(values, slot, value);
    }
    Term old = values[slot];
    values[slot] = old == null ? value : old;
    return old == null || Terms.equal(old, value);
  }

  private static boolean arguments(
      Pattern.Call call,
      Compound subject,
      @Nullable Term[] values,
      Theory theory,
      @Nullable Search search,
      int depth) {
    int arity = subject.arity();
    if (arity < call.arguments.min
        || arity > call.arguments.max
        || !match(call.operator, subject.head(), values, theory, search, depth)) {
      return false;
    }
    Pattern[] items = call.arguments.items;
    int at = 0;
    for (Pattern item : items) {
      if (item.single) {
        if (!match(item, (Term) subject.child(at++), values, theory, search, depth)) {
          return false;
        }
        continue;
      }
      int end = at + arity - (items.length - 1);
      for (int i = at; item.element instanceof Pattern.Blank blank && i < end; i++) {
        if (!fits(blank, subject.argument(i))) {
          return false;
        }
      }
      if (item.name != Pattern.NO_NAME
          && !bind(item.name, Runs.of(Rope.argumentsOf(subject).slice(at, end)), values, search)) {
        return false;
      }
      at = end;
    }
    return true;
  }

  private static boolean postponeGuard(Pattern.Wrapper guard, Term subject, Search search) {
    if (guard instanceof Pattern.Except except) {
      return search.postpone(
          () -> search.exclude(except, () -> search.match(except.excluded, subject)));
    }
    return search.postpone(
        guard instanceof Pattern.Tested tested
            ? () -> search.ask(tested, subject)
            : () -> search.ask((Pattern.Condition) guard));
  }

  private static boolean postpone(Pattern pattern, Term subject, Search search) {
    if (!pattern.single) {
      return search.postpone(() -> Ordered.free(search, Rope.of(subject)).cover(pattern));
    }
    if (pattern instanceof Pattern.Alternatives alternatives) {
      Pattern[] branches = alternatives.branches;
      return search.postpone(
          () ->
              search.choose(
                  0, branches.length - 1, false, way -> search.match(branches[way], subject)));
    }
    if (pattern.head != null && !Terms.hasHead(subject, pattern.head)) {
      return false;
    }
    if (pattern instanceof Pattern.Call call && !call.positional) {
      return (call.collapses || subject instanceof Application)
          && search.postpone(() -> call(call, subject, search));
    }
    return search.postpone(() -> search.match(pattern, subject));
  }

  private static boolean call(Pattern.Call call, Term subject, Search search) {
    Theory theory = search.theory;
    Term head = call.collapses ? ((Pattern.Ground) call.operator).term : Terms.headOf(subject);
    Rope arguments;
    Operator operator;
    if (subject instanceof Application whole && Terms.equal(whole.head(), head)) {
      arguments = theory.argumentsOf(whole, call.attributes);
      operator = new Operator(search, whole, call.attributes);
    } else {
      arguments = Rope.of(subject);
      operator = new Operator(search, Expression.of(head, arguments), call.attributes);
    }
    if (arguments.size() < call.arguments.min || arguments.size() > call.arguments.max) {
      return false;
    }
    search.first(
        (call.attributes & Attributes.ORDERLESS) != 0
            ? () -> new Unordered(operator).cover(call.arguments.items, arguments)
            : () -> new Ordered(operator, arguments).cover(call.arguments));
    return search.match(call.operator, head);
  }
}

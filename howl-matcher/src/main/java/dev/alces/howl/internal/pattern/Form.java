package dev.alces.howl.internal.pattern;

import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of term in a pattern. A form with the wrong arguments is a plain application. */
public enum Form {
  ATOM,
  VARIABLE,
  APPLICATION,
  BLANK,
  BLANK_SEQUENCE,
  BLANK_NULL_SEQUENCE,
  PATTERN,
  CONDITION,
  PATTERN_TEST,
  ALTERNATIVES,
  EXCEPT,
  REPEATED,
  REPEATED_NULL,
  PATTERN_SEQUENCE,
  OPTIONAL,
  HOLD_PATTERN,
  VERBATIM,
  LONGEST,
  SHORTEST;

  public static Form of(Term term) {
    if (!(term instanceof Application form)) {
      return term instanceof Variable ? VARIABLE : ATOM;
    }
    int arity = form.arity();
    boolean oneOrTwo = arity == 1 || arity == 2;
    return switch (Terms.headName(form)) {
      case "Blank" -> BLANK.when(arity <= 1);
      case "BlankSequence" -> BLANK_SEQUENCE.when(arity <= 1);
      case "BlankNullSequence" -> BLANK_NULL_SEQUENCE.when(arity <= 1);
      case "Pattern" -> PATTERN.when(arity == 2 && isName(form.argument(0)));
      case "Condition" -> CONDITION.when(arity == 2);
      case "PatternTest" -> PATTERN_TEST.when(arity == 2);
      case "Alternatives" -> ALTERNATIVES;
      case "Except" -> EXCEPT.when(oneOrTwo);
      case "Repeated" -> REPEATED.when(oneOrTwo && counts(form, 1) != null);
      case "RepeatedNull" -> REPEATED_NULL.when(oneOrTwo && counts(form, 0) != null);
      case "PatternSequence" -> PATTERN_SEQUENCE;
      case "Optional" -> OPTIONAL.when(oneOrTwo);
      case "HoldPattern" -> HOLD_PATTERN.when(arity == 1);
      case "Verbatim" -> VERBATIM.when(arity == 1);
      case "Longest" -> LONGEST.when(arity == 1);
      case "Shortest" -> SHORTEST.when(arity == 1);
      default -> APPLICATION;
    };
  }

  /** Whether some application of this head is a pattern form. */
  public static boolean isHead(Symbol head) {
    return of(head.apply(head)) != APPLICATION || of(head.apply(head, head)) != APPLICATION;
  }

  private Form when(boolean wellFormed) {
    return wellFormed ? this : APPLICATION;
  }

  public static boolean isName(Term term) {
    return term instanceof Symbol || term instanceof Variable;
  }

  /** The parts of a term of this form that are patterns themselves. */
  public List<Term> parts(Term term) {
    if (!(term instanceof Application form)) {
      return List.of();
    }
    return switch (this) {
      case ATOM, VARIABLE, BLANK, BLANK_SEQUENCE, BLANK_NULL_SEQUENCE, VERBATIM -> List.of();
      case APPLICATION -> Rope.argumentsOf(form).insert(0, form.head()).toList();
      case ALTERNATIVES, EXCEPT, PATTERN_SEQUENCE -> Rope.argumentsOf(form).toList();
      case PATTERN -> List.of(form.argument(1));
      default -> List.of(form.argument(0));
    };
  }

  /** The bounds that a repetition states as {@code max}, {@code {n}} or {@code {min, max}}. */
  static int @Nullable [] counts(Application repetition, int least) {
    Term bounds = repetition.arity() == 1 ? Names.INFINITY : repetition.argument(1);
    Application list = Terms.as(bounds, Names.LIST);
    if (list != null && (list.arity() == 0 || list.arity() > 2)) {
      return null;
    }
    int min = list == null ? least : count(list.argument(0));
    int max = count(list == null ? bounds : list.argument(list.arity() - 1));
    return min < 0 || max < 0 ? null : new int[] {min, max};
  }

  private static int count(Term term) {
    if (term instanceof Numeral numeral && numeral.value().signum() >= 0) {
      return numeral.isLong() ? (int) Math.min(numeral.longValue(), Pattern.MANY) : Pattern.MANY;
    }
    return Terms.is(term, Names.INFINITY) ? Pattern.MANY : -1;
  }
}

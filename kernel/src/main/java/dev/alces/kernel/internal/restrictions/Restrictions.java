package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.restrictions.FailureEdges.Conflict;
import dev.alces.kernel.internal.restrictions.Overlaps.Overlap;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Says which restriction a program breaks, where, and on what term. */
public final class Restrictions {
  private static final int MOST_REPORTED = 20;

  final Lexicon lexicon;
  final List<Conflict> conflicts;
  final List<Overlap> overlaps;

  private final List<Rule> equations;

  /** The procedures must have their rows as they were written. */
  public Restrictions(List<Rule> equations, Lexicon lexicon) {
    this.equations = equations;
    this.lexicon = lexicon;
    this.conflicts = new FailureEdges(lexicon).conflicts();
    this.overlaps = Overlaps.of(lexicon, conflicts);
  }

  /**
   * The violations. Restriction 2 is not among them, since no program is built that breaks it.
   *
   * @param strict false to allow all that leaves normal forms unique: any order of looking at
   *     arguments, and overlaps whose right sides agree
   */
  public List<Diagnostic> violations(boolean strict, Function<Term, String> printer) {
    var violations = new ArrayList<Diagnostic>();
    for (Rule rule : equations) {
      Option<Diagnostic> repeated = repeatedVariable(rule, rule.left());
      if (repeated.isDefined()) {
        violations.add(repeated.get());
      }
      if (!rule.clauses().isEmpty()) {
        violations.add(
            Diagnostic.of(rule.span(), "the five restrictions allow no conditional equation")
                .withFix("decide the condition on the right side, with a symbol such as if"));
      }
    }
    int most = violations.size() + MOST_REPORTED;
    Set<Row> overlapping = new HashSet<>();
    for (Overlap overlap : overlaps) {
      overlapping.add(overlap.outer());
      overlapping.add(overlap.inner());
      if ((strict || !overlap.agrees()) && violations.size() < most) {
        violations.add(describe(overlap, printer));
      }
    }
    for (Conflict conflict : strict ? conflicts : List.<Conflict>of()) {
      if (violations.size() < most && isOfMovesAlone(conflict, overlapping)) {
        violations.add(noOrder(conflict, printer));
      }
    }
    return violations;
  }

  /** Restriction 1, for one pattern of a rule. */
  public static Option<Diagnostic> repeatedVariable(Rule rule, Term pattern) {
    Set<Variable> seen = new HashSet<>();
    for (Variable variable : Subterms.variables(pattern)) {
      if (!seen.add(variable)) {
        return Option.some(
            Diagnostic.of(
                    rule.span(),
                    "restriction 1: the variable " + variable + " is repeated on the left side")
                .withFix("give each occurrence its own name, and compare them on the right side"));
      }
    }
    return Option.none();
  }

  private static boolean isOfMovesAlone(Conflict conflict, Set<Row> overlapping) {
    List<State> states = conflict.states();
    return states.size() > 1
        && states.get(0).kind == State.Kind.TEST
        && states.get(1).kind == State.Kind.TEST
        && !(overlapping.contains(states.get(0).rows.get(0))
            && overlapping.contains(states.get(1).rows.get(0)));
  }

  private static Diagnostic describe(Overlap overlap, Function<Term, String> printer) {
    String whole = printer.apply(overlap.whole());
    Option<Span> other = ruleOf(overlap.inner()).span();
    if (!overlap.nested()) {
      return Diagnostic.of(
              ruleOf(overlap.outer()).span(),
              "restriction 3: two left sides match the same term, " + whole)
          .withNote(other, "the other is " + describe(overlap.inner(), printer))
          .withFix("make one of them more specific, so that no term matches both");
    }
    return Diagnostic.of(
            ruleOf(overlap.outer()).span(), "restriction 4: two left sides overlap in " + whole)
        .withNote(
            other,
            "the part "
                + printer.apply(overlap.part())
                + " matches "
                + describe(overlap.inner(), printer))
        .withFix("match on what that part reduces to, or use a symbol without equations there");
  }

  private Diagnostic noOrder(Conflict conflict, Function<Term, String> printer) {
    State first = conflict.states().get(0);
    State second = conflict.states().get(1);
    Row one = first.rows.get(0);
    Row other = second.rows.get(0);
    Witness.Place root = Witness.root(Objects.requireNonNull(first.automaton.procedure.functor));
    List<Probe.Test> scanned = one.leftSide().subList(0, first.depth);
    List<Witness.Place> places = Witness.impose(root, scanned);
    Witness.Place base = conflict.nested() ? places.get(first.depth - second.depth - 1) : root;
    Witness.Place wanted = Witness.next(root, scanned, first.subject());
    Witness.Place rival =
        Witness.next(base, other.leftSide().subList(0, second.depth), second.subject());
    String term = printer.apply(Witness.term(root, lexicon, true, null, null));
    return Diagnostic.of(
            ruleOf(one).span(),
            "restriction 5: a scan of "
                + term
                + " from left to right cannot tell where to look next")
        .withNote(Option.none(), describe(one, printer) + " needs " + wanted.subterm())
        .withNote(ruleOf(other).span(), describe(other, printer) + " needs " + rival.subterm())
        .withFix("reorder the arguments so that those which every left side tests come first");
  }

  static String describe(Row row, Function<Term, String> printer) {
    Rule rule = ruleOf(row);
    return row.origin() == Row.Origin.PREDEFINED
        ? "an equation of the class " + rule.right().toString().toLowerCase(Locale.ROOT)
        : printer.apply(rule.left());
  }

  private static Rule ruleOf(Row row) {
    return Objects.requireNonNull(row.rule());
  }
}

package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.restrictions.FailureEdges.Conflict;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says which restriction a program breaks, where, and on what term. */
public final class Restrictions {
  private static final int MOST_CONFLICTS = 20;

  private final Lexicon lexicon;
  private final Function<Term, String> printer;

  private Restrictions(Lexicon lexicon, Function<Term, String> printer) {
    this.lexicon = lexicon;
    this.printer = printer;
  }

  /** The violations. Restriction 2 is not among them, since no program is built that breaks it. */
  public static List<Diagnostic> check(
      List<Rule> equations, Lexicon lexicon, Function<Term, String> printer) {
    var violations = new ArrayList<Diagnostic>();
    for (Rule rule : equations) {
      repeatedVariable(rule, rule.left()).forEach(violations::add);
      if (!rule.clauses().isEmpty()) {
        violations.add(
            Diagnostic.of(rule.span(), "the five restrictions allow no conditional equation")
                .withFix("decide the condition on the right side, with a symbol such as if"));
      }
    }
    var restrictions = new Restrictions(lexicon, printer);
    List<Conflict> conflicts = new FailureEdges(lexicon).conflicts();
    for (Conflict conflict : conflicts.subList(0, Math.min(MOST_CONFLICTS, conflicts.size()))) {
      Diagnostic overlap = restrictions.findOverlap(conflict);
      violations.add(overlap != null ? overlap : restrictions.noOrder(conflict));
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

  /** A conflict of moves may be no more than that, or may hide two left sides that unify. */
  private @Nullable Diagnostic findOverlap(Conflict conflict) {
    for (State state : conflict.states()) {
      for (Row outer : state.rows) {
        var witness = new Witness(functorOf(state));
        var places = new ArrayList<>(Witness.impose(witness.root, outer.leftSide()));
        places.add(0, witness.root);
        for (int i = 0; i < places.size() && outer.rule() != null; i++) {
          Row inner = unifiable(places.get(i), i == 0 ? state : null, outer, conflict);
          if (inner != null) {
            Witness.impose(places.get(i), inner.leftSide());
            return overlap(i > 0, outer, inner, witness.term(lexicon), places.get(i).subterm());
          }
        }
      }
    }
    return null;
  }

  /**
   * A left side in the conflict that fits a place of the outer one.
   *
   * @param own if the place is the root, the outer row's state, whose other rows agree with it so
   *     far
   */
  private static @Nullable Row unifiable(
      Witness.Place place, @Nullable State own, Row outer, Conflict conflict) {
    for (State state : conflict.states()) {
      if (place.has(functorOf(state)) && (state != own || state.kind != State.Kind.TEST)) {
        for (Row inner : state.rows) {
          boolean itself =
              own != null && inner.rule() == outer.rule() && (state == own || conflict.nested());
          if (inner.rule() != null && !itself && Witness.admits(place, inner.leftSide())) {
            return inner;
          }
        }
      }
    }
    return null;
  }

  /** The root of the second left side within the first, given the places of the first's tests. */
  private static Witness.Place base(
      Conflict conflict, Witness witness, List<Witness.Place> places) {
    List<State> states = conflict.states();
    return conflict.nested()
        ? places.get(states.get(0).depth - states.get(1).depth - 1)
        : witness.root;
  }

  private Diagnostic overlap(boolean nested, Row outer, Row inner, Term whole, Term part) {
    if (!nested) {
      return Diagnostic.of(
              ruleOf(outer).span(),
              "restriction 3: two left sides match the same term, " + printer.apply(whole))
          .withNote(ruleOf(inner).span(), "the other is " + describe(inner))
          .withFix("make one of them more specific, so that no term matches both");
    }
    return Diagnostic.of(
            ruleOf(outer).span(),
            "restriction 4: two left sides overlap in " + printer.apply(whole))
        .withNote(
            ruleOf(inner).span(), "the part " + printer.apply(part) + " matches " + describe(inner))
        .withFix("match on what that part reduces to, or use a symbol without equations there");
  }

  private Diagnostic noOrder(Conflict conflict) {
    State first = conflict.states().get(0);
    State second = conflict.states().get(1);
    Row one = first.rows.get(0);
    Row other = second.rows.get(0);
    var witness = new Witness(functorOf(first));
    List<Probe.Test> scanned = one.leftSide().subList(0, first.depth);
    Witness.Place base = base(conflict, witness, Witness.impose(witness.root, scanned));
    Witness.Place wanted = Witness.next(witness.root, scanned, first.subject());
    Witness.Place rival =
        Witness.next(base, other.leftSide().subList(0, second.depth), second.subject());
    String term = printer.apply(witness.term(lexicon));
    return Diagnostic.of(
            ruleOf(one).span(),
            "restriction 5: a scan of "
                + term
                + " from left to right cannot tell where to look next")
        .withNote(Option.none(), describe(one) + " needs " + wanted.subterm())
        .withNote(ruleOf(other).span(), describe(other) + " needs " + rival.subterm())
        .withFix("reorder the arguments so that those which every left side tests come first");
  }

  private String describe(Row row) {
    Rule rule = ruleOf(row);
    return row.origin() == Row.Origin.PREDEFINED
        ? "an equation of the class " + rule.right().toString().toLowerCase(Locale.ROOT)
        : printer.apply(rule.left());
  }

  private static Rule ruleOf(Row row) {
    return Objects.requireNonNull(row.rule());
  }

  private static Functor functorOf(State state) {
    return Objects.requireNonNull(state.automaton.procedure.functor);
  }
}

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
    List<State> states = conflict.states();
    for (int i = 0; i < (conflict.nested() ? 1 : states.size()); i++) {
      for (Row outer : states.get(i).rows) {
        var witness = new Witness(functorOf(states.get(i)));
        Witness.Place base =
            base(conflict, witness, Witness.impose(witness.root, outer.leftSide()));
        boolean matchesToo = !conflict.nested() && states.get(i).kind != State.Kind.TEST;
        for (State other : states.subList(matchesToo ? i : i + 1, states.size())) {
          for (Row inner : other.rows) {
            boolean distinct = other != states.get(i) || inner.rule() != outer.rule();
            if (outer.rule() != null
                && inner.rule() != null
                && distinct
                && Witness.admits(base, inner.leftSide())) {
              Witness.impose(base, inner.leftSide());
              return overlap(conflict, outer, inner, witness.term(lexicon), base.subterm());
            }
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

  private Diagnostic overlap(Conflict conflict, Row outer, Row inner, Term whole, Term part) {
    if (!conflict.nested()) {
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

package dev.alces.strategies.explain;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the calls in a normal form that no equation reduces, and that hold no other such call. */
final class StuckCalls {
  private static final int SHOWN = 3;

  private final Inquiry inquiry;

  StuckCalls(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  List<Explanation> calls(Term normal, int depth) {
    return explain(innermost(normal, inquiry.known::isFunction), " is stuck", depth);
  }

  /** For a result without a stuck call: the rules that a reader may have expected all the same. */
  List<Explanation> asData(Term normal) {
    List<Explanation> simplifiable =
        explain(innermost(normal, inquiry.known::isDefined), " stays as it is", 0);
    List<Shapes.Place> places = Shapes.places(normal, 200);
    simplifiable =
        simplifiable.appendAll(places.flatMap(place -> unincluded(place.term())).take(1));
    List<Explanation> labelled =
        inquiry
            .program
            .rules()
            .filter(rule -> Rules.labelOf(rule).isDefined() && Rules.isOwn(rule))
            .filter(rule -> !(rule.left() instanceof Variable))
            .flatMap(
                rule ->
                    places
                        .find(place -> matches(rule.left(), place.term()))
                        .map(place -> Explanation.of("matches " + inquiry.show(place.term())))
                        .map(match -> inquiry.cite(rule, List.of(match))))
            .distinctBy(Explanation::text)
            .take(SHOWN);
    return labelled.isEmpty()
        ? simplifiable
        : simplifiable.append(
            Explanation.of("a labelled rule applies only where a strategy asks for it", labelled));
  }

  /** A call on integers of a symbol that only lacks its class of equations. ELAN's have sorts. */
  private Option<Explanation> unincluded(Term term) {
    Term head = headOf(term);
    boolean lacking =
        Shapes.arityOf(term) == 2
            && argumentsOf(term).forAll(Numeral.class::isInstance)
            && !inquiry.known.isDefined(head)
            && inquiry.program.signature().sortOf(term).isEmpty();
    return List.of(EquationClass.values())
        .find(equations -> lacking && equations.symbol().equals(head))
        .map(equations -> equations.name().toLowerCase(Locale.ROOT))
        .map(
            name ->
                Explanation.of(
                    inquiry.show(term)
                        + " is data: "
                        + inquiry.show(head)
                        + " has no equations unless the program includes "
                        + name));
  }

  private boolean matches(Term pattern, Term term) {
    return inquiry.program.matcher().matches(pattern, term, Substitution.empty()).hasNext();
  }

  private List<Explanation> explain(List<Term> calls, String verdict, int depth) {
    List<Explanation> shown = calls.take(SHOWN).map(call -> explain(call, verdict, depth));
    int others = calls.size() - shown.size();
    return others == 0 ? shown : shown.append(Explanation.of("and " + others + " more like these"));
  }

  private Explanation explain(Term call, String verdict, int depth) {
    Term head = headOf(call);
    List<Finding> findings =
        inquiry
            .known
            .equations(head)
            .map(rule -> inquiry.misses.of(rule, List.empty(), call, depth))
            .appendAll(inquiry.known.predefined(head).map(rule -> predefined(rule, call, depth)));
    return Finding.because(inquiry.show(call) + verdict, findings, "rule").explanation();
  }

  private Finding predefined(Rule rule, Term call, int depth) {
    return rule.qualifications().isEmpty()
        ? Finding.of(0, "the built-in operator has no value for these arguments")
        : inquiry.misses.of(rule, List.empty(), call, depth);
  }

  /** From left to right. A call that was cut short counts only if there is no other. */
  private static List<Term> innermost(Term normal, Predicate<Term> defined) {
    var found = new LinkedHashSet<Term>();
    new Fold<Boolean>() {
      @Override
      protected @Nullable Boolean whole(Term term) {
        return term instanceof Application ? null : Boolean.valueOf(note(term));
      }

      @Override
      protected Boolean head(Term head) {
        return false;
      }

      @Override
      protected Boolean combine(Application call, Boolean head, java.util.List<Boolean> below) {
        return below.contains(true) || note(call);
      }

      private boolean note(Term term) {
        boolean stuck = defined.test(headOf(term));
        if (stuck && (found.isEmpty() || !argumentsOf(term).contains(Shapes.ELLIPSIS))) {
          found.add(term);
        }
        return stuck;
      }
    }.over(normal);
    return List.ofAll(found);
  }
}

package dev.alces.strategies.lint;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.LeftSides;
import dev.alces.strategies.internal.analysis.Overlap;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Equations that earlier ones hide, and overlaps whose two results have different normal forms. */
final class Conflicts {
  private static final RunOptions JOINING =
      RunOptions.defaults().withMaxSteps(2_000).withEngine(RunOptions.Engine.AUTOMATON);

  private final Definitions known;
  private final Function<Term, String> printer;

  /** The cases of the equations that have free patterns and no conditions, in order. */
  private final ArrayList<Rule> unconditional = new ArrayList<>();

  private final LeftSides index = new LeftSides();

  /** For each equation, how many of those cases come before it. */
  private final Map<Rule, Integer> firstCases = new HashMap<>();

  private @Nullable Program pure;

  Conflicts(Definitions known, Function<Term, String> printer) {
    this.known = known;
    this.printer = printer;
    for (Rule rule : known.program.rules().filter(each -> each.label().isEmpty())) {
      firstCases.put(rule, unconditional.size());
      for (Rule plain : rule.clauses().isEmpty() ? Rules.cases(rule) : List.<Rule>empty()) {
        if (known.isFree(plain.left())) {
          index.add(plain.left(), unconditional.size());
          unconditional.add(plain);
        }
      }
    }
  }

  /** The first conflict of an equation with those before it, or with one inside its left side. */
  Option<Diagnostic> of(Rule rule) {
    List<Rule> cases = Rules.cases(rule);
    if (!cases.forAll(plain -> known.isFree(plain.left()))) {
      return Option.none();
    }
    int own = Objects.requireNonNull(firstCases.get(rule));
    List<Rule> certain =
        cases
            .flatMap(plain -> index.compatible(plain.left()))
            .filter(number -> number < own)
            .distinct()
            .sorted()
            .map(unconditional::get);
    List<Option<Rule>> hiders = cases.map(plain -> certain.find(other -> covers(other, plain)));
    if (!hiders.isEmpty() && hiders.forAll(Option::isDefined)) {
      return Option.some(
          Diagnostic.of(rule.span(), "this rule is unreachable")
              .withNote(hiders.head().get().span(), "this one comes first, and takes all its terms")
              .withFix("put the more special rule first, or remove it"));
    }
    if (!rule.clauses().isEmpty()) {
      return Option.none();
    }
    return cases
        .iterator()
        .flatMap(plain -> atRoot(plain, certain).concat(nested(plain)))
        .flatMap(this::divergence)
        .headOption();
  }

  /** A later rule that is more general is a default, and an even earlier one settles a tie. */
  private Iterator<Overlap> atRoot(Rule rule, List<Rule> earlier) {
    return earlier
        .iterator()
        .flatMap(
            other ->
                Overlap.atRoot(rule, other, known)
                    .filter(both -> !covers(rule, other))
                    .filter(
                        both ->
                            !earlier
                                .takeUntil(other::equals)
                                .exists(
                                    first -> covers(first, Rule.of(both.term(), both.term())))));
  }

  private Iterator<Overlap> nested(Rule rule) {
    return Shapes.places(rule.left(), Integer.MAX_VALUE)
        .tail()
        .iterator()
        .filter(place -> !known.equations(headOf(place.term())).isEmpty())
        .flatMap(
            place ->
                index
                    .compatible(place.term())
                    .sorted()
                    .map(unconditional::get)
                    .flatMap(other -> Overlap.of(rule, place, other, known)));
  }

  private boolean covers(Rule general, Rule special) {
    return known
        .matches(general.left(), special.left(), Substitution.empty())
        .exists(
            match ->
                general
                    .qualifications()
                    .forAll(
                        q -> {
                          SymbolClass symbols = Rules.classOf(general, q.variable()).get();
                          Term value = match.apply(q.variable());
                          return known.isIn(symbols, value)
                              || Rules.classOf(special, value).contains(symbols);
                        }));
  }

  private Option<Diagnostic> divergence(Overlap overlap) {
    Substitution members = Substitution.empty();
    int count = 0;
    for (var confined : overlap.classes()) {
      members = members.bind(confined._1(), known.member(confined._2(), count++)).get();
    }
    Term byOuter = normal(members.apply(overlap.byOuter()));
    Term byInner = normal(members.apply(overlap.byInner()));
    if (byOuter == null || byInner == null || byOuter.equals(byInner)) {
      return Option.none();
    }
    boolean nested = !overlap.position().isEmpty();
    // Rules that simplify expressions nest by design, and seldom join on variables alone.
    if (nested && (waits(byOuter) || waits(byInner))) {
      return Option.none();
    }
    String witness = printer.apply(members.apply(overlap.term()));
    return Option.some(
        Diagnostic.of(
                overlap.outer().span(),
                "two rules overlap on " + witness + ": this one gives " + printer.apply(byOuter))
            .withNote(
                overlap.inner().span(),
                (nested ? "this one applies inside it" : "this one comes first")
                    + (", and gives " + printer.apply(byInner)))
            .withFix(
                nested
                    ? "match on what the inner call gives, and not on the call"
                    : "make the patterns disjoint, or put a rule for " + witness + " before both"));
  }

  /** Whether the term may go on reducing once its variables have values. */
  private boolean waits(Term term) {
    return Shapes.places(term, 1_000)
        .exists(
            place ->
                known.isDefined(headOf(place.term()))
                    && argumentsOf(place.term()).exists(Variable.class::isInstance));
  }

  /** Null if the normal form is not found soon. */
  private @Nullable Term normal(Term term) {
    if (pure == null) {
      Program program = known.program;
      pure =
          Program.builder()
              .matcher(program.matcher())
              .signature(program.signature())
              .rules(program.rules())
              .include(program.equationClasses().toJavaArray(EquationClass[]::new))
              .buildOrThrow();
    }
    return pure.run(JOINING).normalize(term).getOrNull();
  }
}

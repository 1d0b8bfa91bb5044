package dev.alces.spec.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.spec.equations.Vocabulary.Domain;
import dev.alces.spec.equations.Vocabulary.Operator;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Hoffmann and O'Donnell's Theorem 4.1, and their examples of the restrictions. */
class RestrictionsTest {
  private static final List<Operator> OPERATORS =
      List.of(
          Operator.of("f", Domain.TREE, Domain.TREE, Domain.TREE),
          Operator.of("g", Domain.TREE, Domain.TREE, Domain.TREE),
          Operator.of("h", Domain.TREE, Domain.TREE),
          Operator.of("k", Domain.TREE, Domain.TREE, Domain.TREE, Domain.TREE));

  @Provide
  Arbitrary<List<Rule>> plain() {
    return leftSides(false);
  }

  @Provide
  Arbitrary<List<Rule>> withClasses() {
    return leftSides(true);
  }

  @Property(seed = "1", tries = 1500)
  void theAutomatonHasNoConflictExactlyIfTheDefinitionsHold(@ForAll("plain") List<Rule> rules) {
    check(rules, List.empty());
  }

  @Property(seed = "2", tries = 1500)
  void soItIsWithSymbolClassesAndEquationClasses(@ForAll("withClasses") List<Rule> rules) {
    check(rules, List.of(EquationClass.DIVINT, EquationClass.EQUINT, EquationClass.EQUATOM));
  }

  @Example
  void aRepeatedVariableBreaksRestriction1() {
    assertThat(causes("if(X, Y, Y) = Y")).singleElement().asString().startsWith("restriction 1");
  }

  @Example
  void anUnboundVariableBreaksRestriction2() {
    var faults = Program.builder().rules(Terms.equations("f(X) = Y")).build().getLeft();
    assertThat(faults.single().cause()).startsWith("restriction 2");
  }

  @Example
  void twoLeftSidesForOneTermBreakRestriction3() {
    assertThat(causes("g(0, X) = 0\ng(X, 1) = 1"))
        .singleElement()
        .asString()
        .startsWith("restriction 3")
        .contains("g(0, 1)");
    assertThat(causes("or(true, X) = true\nor(X, true) = true"))
        .singleElement()
        .asString()
        .startsWith("restriction 3")
        .contains("or(true, true)");
  }

  @Example
  void overlappingLeftSidesBreakRestriction4() {
    assertThat(causes("first(pred(X)) = predfunc\npred(succ(X)) = X"))
        .singleElement()
        .asString()
        .startsWith("restriction 4")
        .contains("first(pred(succ(x)))");
  }

  @Example
  void anUndecidableScanBreaksRestriction5UntilTheArgumentsAreReordered() {
    assertThat(causes("f(g(X, a), Y) = 0\ng(b, c) = 1"))
        .singleElement()
        .asString()
        .startsWith("restriction 5")
        .contains("f(g(");
    assertThat(causes("f(g(a, X), Y) = 0\ng(c, b) = 1")).isEmpty();
  }

  private static List<String> causes(String equations) {
    return Program.builder()
        .rules(Terms.equations(equations))
        .build()
        .get()
        .violations(Term::toString)
        .map(Diagnostic::cause);
  }

  private static void check(List<Rule> own, List<EquationClass> classes) {
    // Each rule's place is its index, and each printed term is its index among the printed.
    List<Rule> rules =
        own.appendAll(classes.map(equations -> Definitions.PREDEFINED.get(equations).get()));
    Source source = Source.of("rules", " ".repeat(rules.size()));
    var builder = Program.builder();
    own.forEachWithIndex((rule, i) -> builder.rule(rule.at(source.span(i, i))));
    classes.forEachWithIndex(
        (equations, i) -> builder.include(equations, source.span(own.size() + i, own.size() + i)));
    var printed = new ArrayList<Term>();
    List<Diagnostic> violations =
        builder
            .build()
            .get()
            .violations(
                term -> {
                  printed.add(term);
                  return "<" + (printed.size() - 1) + ">";
                });
    Function<String, Term> shown =
        text ->
            printed.get(Integer.parseInt(text.substring(text.indexOf('<') + 1, text.indexOf('>'))));

    var definitions = new Definitions(rules, Set.of());
    Matching matching = definitions.matching();
    assertThat(violations.isEmpty())
        .as("no violation, given %s", violations)
        .isEqualTo(definitions.meetsRestrictions());
    for (Diagnostic violation : violations) {
      Rule one = rules.get(violation.at().get().start());
      Diagnostic.Note note = violation.notes().last();
      Rule other = rules.get(note.at().get().start());
      Term witness = shown.apply(violation.cause());
      String what = violation.cause() + ": " + witness + " for " + one + " and " + other;
      if (violation.cause().startsWith("restriction 5")) {
        assertThat(definitions.overlaps(one, other) || definitions.overlaps(other, one))
            .as("they overlap, yet %s", what)
            .isFalse();
        continue;
      }
      assertThat(matches(matching, one, witness)).as(what).isTrue();
      if (violation.cause().startsWith("restriction 3")) {
        assertThat(one != other && matches(matching, other, witness)).as(what).isTrue();
      } else {
        Term part = shown.apply(note.text());
        assertThat(violation.cause()).startsWith("restriction 4");
        assertThat(matches(matching, other, part)).as(what).isTrue();
        assertThat(covered(one.left(), one, witness).tail()).as(what).contains(part);
      }
    }
    Coverage.require("no violation", 20, violations.isEmpty());
    Coverage.require(
        "regular, but not left-sequential", 2, !violations.isEmpty() && definitions.isRegular());
    Coverage.require(
        "no violation, with a nested defined symbol",
        2,
        violations.isEmpty()
            && own.flatMap(rule -> Terms.subterms(rule.left()).tail())
                .map(Terms::head)
                .exists(rules.map(rule -> Terms.head(rule.left()))::contains));
    for (String number : List.of("restriction 3", "restriction 4", "restriction 5")) {
      Coverage.require(
          number, 5, violations.exists(violation -> violation.cause().startsWith(number)));
    }
  }

  private static boolean matches(Matching matching, Rule rule, Term term) {
    return matching
        .match(rule, term)
        .exists(match -> !Numeral.of(0).equals(match.get(Definitions.DIVISOR)));
  }

  /** The subterms of an instance whose roots belong to the left side, and not to its variables. */
  private static List<Term> covered(Term pattern, Rule rule, Term instance) {
    if (pattern instanceof Variable
        && !rule.qualifications().exists(q -> q.variable().equals(pattern))) {
      return List.empty();
    }
    return Terms.arguments(pattern)
        .zip(Terms.arguments(instance))
        .flatMap(pair -> covered(pair._1(), rule, pair._2()))
        .prepend(instance);
  }

  private static Arbitrary<List<Rule>> leftSides(boolean classes) {
    return Arbitraries.randomValue(random -> leftSide(new Dice(random), classes))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .withoutEdgeCases()
        .map(List::ofAll);
  }

  private static Rule leftSide(Dice dice, boolean classes) {
    var variables = new ArrayList<Variable>();
    Term left =
        dice.chance(5) ? Symbol.of("c") : application(dice, dice.between(1, 3), classes, variables);
    Rule rule = Rule.of(left, Numeral.of(0));
    for (Variable variable : variables) {
      if (classes && dice.chance(40)) {
        rule = rule.with(Qualification.in(variable, dice.pick(List.of(SymbolClass.values()))));
      }
    }
    return rule;
  }

  private static Term application(
      Dice dice, int depth, boolean classes, java.util.List<Variable> variables) {
    Operator operator =
        classes && dice.chance(10)
            ? Operator.of(dice.chance(50) ? "divide" : "equ", Domain.INT, Domain.INT, Domain.INT)
            : dice.pick(OPERATORS);
    return operator.apply(
        operator
            .arguments()
            .map(
                any -> {
                  if (depth > 1 && dice.chance(35)) {
                    return application(dice, depth - 1, classes, variables);
                  }
                  if (dice.chance(65)) {
                    return Terms.term(
                        dice.pick(
                            classes
                                ? List.of("a", "b", "c", "0", "1", "true")
                                : List.of("a", "b", "c")));
                  }
                  variables.add(Variable.of("X" + variables.size()));
                  return variables.get(variables.size() - 1);
                }));
  }
}

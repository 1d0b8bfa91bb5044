package dev.alces.howl;

import static dev.alces.howl.Attribute.FLAT;
import static dev.alces.howl.Attribute.ONE_IDENTITY;
import static dev.alces.howl.Attribute.ORDERLESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class VariadicMatcherTest {
  private static final Symbol PLUS = Symbol.of("plus");
  private static final Symbol JOIN = Symbol.of("join");
  private static final Symbol G = Symbol.of("g");
  private static final Symbol A = Symbol.of("a");
  private static final Symbol B = Symbol.of("b");
  private static final Symbol C = Symbol.of("c");
  private static final Variable X = Variable.of("x");
  private static final Variable Y = Variable.of("y");

  private static VariadicMatcher.Builder theory() {
    return VariadicMatcher.builder()
        .head(PLUS, FLAT, ORDERLESS, ONE_IDENTITY)
        .head(JOIN, FLAT, ONE_IDENTITY);
  }

  private final VariadicMatcher matcher = theory().build();

  private static List<String> results(VariadicMatcher by, Iterable<Rule> rules, Term subject) {
    var all = new ArrayList<String>();
    for (Rule rule : rules) {
      by.matches(rule.left(), by.canonical(subject), Substitution.empty())
          .forEachRemaining(match -> all.add(by.canonical(match.apply(rule.right())).toString()));
    }
    return all;
  }

  @Test
  void smallerGroupsComeFirst() {
    assertThat(results(matcher, List.of(Rule.of(PLUS.apply(X, Y), X)), PLUS.apply(C, B, A)))
        .containsExactly("a", "b", "c", "plus(a, b)", "plus(a, c)", "plus(b, c)");
  }

  @Test
  void aGivenBindingIsSubtracted() {
    Substitution bound = Substitution.empty().bind(X, PLUS.apply(A, C)).get();
    assertThat(matcher.matches(PLUS.apply(X, Y), PLUS.apply(A, B, C), bound))
        .toIterable()
        .containsExactly(bound.bind(Y, B).get());
  }

  @Test
  void anExtendedRuleCoversAnyPartOfASum() {
    var rules = matcher.extend(Rule.of(PLUS.apply(X, X), G.apply(X)).labelled("twice"));
    assertThat(rules).allMatch(rule -> rule.label().contains("twice"));
    assertThat(results(matcher, rules, PLUS.apply(A, B, A, B)))
        .containsExactly("g(plus(a, b))", "plus(b, b, g(a))", "plus(a, a, g(b))");
  }

  @Test
  void anExtendedRuleCoversNeighboursFromLeftToRight() {
    var rules = matcher.extend(Rule.of(JOIN.apply(A, A), C));
    assertThat(results(matcher, rules, JOIN.apply(A, A, A, A)))
        .containsExactly("join(c, a, a)", "join(a, c, a)", "join(a, a, c)");
  }

  @Test
  void aFailedConditionResumesTheSearch() {
    var testing = theory().tests(test -> test.equals(G.apply(PLUS.apply(A, C)))).build();
    Term pattern = Symbol.of("Condition").apply(PLUS.apply(X, Y), G.apply(X));
    assertThat(results(testing, List.of(Rule.of(pattern, Y)), PLUS.apply(A, B, C)))
        .containsExactly("b");
  }

  @Test
  void patternFormsCanBeOrdinaryHeads() {
    var rule = List.of(Rule.of(Symbol.of("Blank").apply(), B));
    assertThat(results(matcher, rule, A)).containsExactly("b");
    assertThat(results(theory().variablesOnly().build(), rule, A)).isEmpty();
  }

  /** A value that counts how often it is compared. */
  private record Counted(int value, AtomicInteger comparisons) implements Comparable<Counted> {
    @Override
    public int compareTo(Counted other) {
      comparisons.incrementAndGet();
      return Integer.compare(value, other.value);
    }
  }

  @Test
  void oneArgumentOfALargeSumCostsAFewComparisons() {
    var comparisons = new AtomicInteger();
    var terms = new ArrayList<Term>();
    for (int i = 0; i < 100_000; i++) {
      terms.add(Literal.of(new Counted(i, comparisons)));
    }
    Term sum = matcher.canonical(PLUS.apply(terms));
    Term twice = PLUS.apply(X, X, Y);
    assertThat(matcher.matches(twice, sum, Substitution.empty()).hasNext()).isFalse();

    comparisons.set(0);
    Term more = matcher.canonical(PLUS.apply(terms.get(777), sum, G.apply(A)));
    for (Term pattern : List.of(twice, PLUS.apply(Y, terms.get(5)), PLUS.apply(Y, G.apply(X)))) {
      Term rest = matcher.matches(pattern, more, Substitution.empty()).next().apply(Y);
      assertThat(((Application) matcher.canonical(rest)).arity()).isBetween(100_000, 100_001);
    }
    assertThat(comparisons.get()).isLessThan(400);
  }

  @Test
  void deepPatternsNeedNoStack() throws InterruptedException {
    var found = new AtomicReference<Term>();
    Runnable deep =
        () -> {
          Term pattern = X;
          Term subject = A;
          for (int i = 0; i < 30_000; i++) {
            pattern = G.apply(i % 100 == 0 ? PLUS.apply(pattern, B) : pattern);
            subject = G.apply(i % 100 == 0 ? PLUS.apply(subject, B) : subject);
          }
          Term canonical = matcher.canonical(subject);
          found.set(matcher.matches(pattern, canonical, Substitution.empty()).next().apply(X));
        };
    var thread = new Thread(null, deep, "small", 192 * 1024);
    thread.start();
    thread.join();
    assertThat(found.get()).isEqualTo(A);
  }
}

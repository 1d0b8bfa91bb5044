package dev.alces.strategies.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LintsTest {
  private static final Sort NAT = new Sort("nat");
  private static final Symbol Z = Symbol.of("z");
  private static final Symbol S = Symbol.of("s");
  private static final Symbol F = Symbol.of("f");
  private static final Variable X = Variable.of("x", NAT);
  private static final Variable Y = Variable.of("y", NAT);
  private static final Signature SIGNATURE =
      Signature.builder()
          .declare(Z, List.empty(), NAT)
          .declare(S, List.of(NAT), NAT)
          .declare(F, List.of(NAT, NAT), NAT)
          .build();

  private static List<String> warnings(Rule... rules) {
    Program program = Program.builder().signature(SIGNATURE).rules(List.of(rules)).buildOrThrow();
    return Lints.of(program, Term::toString).map(Diagnostic::cause);
  }

  private static Term tower(int height, Term base) {
    return List.range(0, height).foldLeft(base, (term, level) -> S.apply(term));
  }

  @Test
  void aDefaultAfterSpecialCasesIsAnIdiom() {
    assertThat(warnings(Rule.of(F.apply(Z, Y), Z), Rule.of(F.apply(X, Y), S.apply(Z)))).isEmpty();
  }

  @Test
  void anOverlapCountsOnlyIfItsResultsDifferAndNoRuleSettlesIt() {
    Rule left = Rule.of(F.apply(Z, Y), Y);
    Rule right = Rule.of(F.apply(X, Z), S.apply(X));
    Rule rest = Rule.of(F.apply(X, Y), Z);
    assertThat(warnings(left, right, rest))
        .containsExactly("two rules overlap on f(z, z): this one gives s(z)");
    assertThat(warnings(left, Rule.of(F.apply(X, Z), X), rest)).isEmpty();
    assertThat(warnings(Rule.of(F.apply(Z, Z), Z), left, right, rest)).isEmpty();
  }

  @Test
  void aPatternThatAnInnerRuleDestroysIsAnOverlap() {
    assertThat(warnings(Rule.of(F.apply(Z, Z), Z), Rule.of(S.apply(F.apply(X, Y)), Z)))
        .contains("two rules overlap on s(f(z, z)): this one gives z");
  }

  @Test
  void onlyARuleWithoutConditionsHidesAnother() {
    assertThat(warnings(Rule.of(F.apply(X, Y), Z), Rule.of(F.apply(Z, Y), Y)))
        .containsExactly("this rule is unreachable");
    Rule test = Rule.of(F.apply(X, Y), Z).with(new Clause.Equal(X, Y));
    assertThat(warnings(test, Rule.of(F.apply(X, Y), X))).isEmpty();
  }

  @Test
  void slipsAndLoopsAreFound() {
    assertThat(warnings(Rule.of(F.apply(X, Y), F.apply(X, Y))))
        .containsExactly("this rule rewrites a term to itself, and so never stops");
    assertThat(warnings(Rule.of(F.apply(Z, Y), Y), Rule.of(F.apply(S.apply(X), Y), F.apply(X, X))))
        .containsExactly("the variable y is used only once, and f(x, x) has x twice");
  }

  /** Patterns are at most two deep, so the numbers up to three stand for all. */
  @Property(seed = "7", tries = 300)
  void aCaseIsMissingExactlyIfSomeCallIsStuck(@ForAll long seed) {
    var random = new java.util.Random(seed);
    Function<Variable, Term> pattern =
        v -> tower(random.nextInt(3), random.nextInt(3) == 0 ? Z : v);
    List<Rule> rules =
        List.fill(
            1 + random.nextInt(8), () -> Rule.of(F.apply(pattern.apply(X), pattern.apply(Y)), Z));
    Program program = Program.builder().signature(SIGNATURE).rules(rules).buildOrThrow();
    boolean stuck =
        List.range(0, 16)
            .map(i -> F.apply(tower(i / 4, Z), tower(i % 4, Z)))
            .exists(call -> !program.run().normalize(call).get().equals(Z));
    assertThat(Lints.of(program, Term::toString).exists(w -> w.cause().startsWith("no rule")))
        .isEqualTo(stuck);
  }
}

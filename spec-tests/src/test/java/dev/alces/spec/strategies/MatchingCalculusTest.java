package dev.alces.spec.strategies;

import static dev.alces.kernel.Fixtures.term;
import static dev.alces.spec.strategies.NaiveTerms.arguments;
import static dev.alces.spec.strategies.NaiveTerms.head;
import static dev.alces.spec.strategies.NaiveTerms.rebuild;
import static dev.alces.spec.strategies.NaiveTerms.substitute;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.fail;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.ifThenElse;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.reachable;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Either;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Figure 1 of the paper as labelled rules. {@code psa(Ps, R)} is {@code [v1, ..., vn -> R](w1, ...,
 * wn)}, where Ps lists the pairs {@code eq(vi, wi)}. A term is {@code var(x)} or {@code app(f,
 * arguments)}. As in the figure, a rule may take any of the pairs.
 */
class MatchingCalculusTest {
  private static final String HELPERS =
      """
      [focus] cons(P, Ps) -> cons(P, Ps)
      zip(nil, nil, Ps) -> Ps
      zip(cons(U, Us), cons(T, Ts), Ps) -> cons(eq(U, T), zip(Us, Ts, Ps))
      lefts(nil) -> nil
      lefts(cons(eq(V, W), Ps)) -> cons(V, lefts(Ps))
      rights(nil) -> nil
      rights(cons(eq(V, W), Ps)) -> cons(W, rights(Ps))
      root(app(F, Ts)) -> F
      occurs(Y, var(Y)) -> true
      occurs(Y, app(F, Ts)) -> occurs(Y, Ts)
      occurs(Y, cons(T, Ts)) -> true | occurs(Y, T) = true
      occurs(Y, cons(T, Ts)) -> occurs(Y, Ts)
      occurs(Y, T) -> false
      put(Y, U, var(Y)) -> U
      put(Y, U, app(F, Ts)) -> app(F, put(Y, U, Ts))
      put(Y, U, cons(T, Ts)) -> cons(put(Y, U, T), put(Y, U, Ts))
      put(Y, U, T) -> T
      [success] psa(Ps, R) -> just(R) | lefts(Ps) = rights(Ps)
      """;

  private static final Program CALCULUS =
      Fixtures.rules(HELPERS)
          .rule(
              Fixtures.rule("[focus] cons(P, Ps) -> cons(Q, cons(P, Qs))")
                  .where(term("cons(Q, Qs)"), label("focus").on(term("Ps"))))
          .rule(
              onPair(
                  "eq(app(F, Us), app(F, Ts))",
                  "[decompose] psa(Ps, R) -> psa(zip(Us, Ts, Rest), R) | Us <> Ts"))
          .rule(onPair("eq(app(F, Us), W)", "[clash] psa(Ps, R) -> empty | root(W) <> F"))
          .rule(
              onPair(
                  "eq(var(Y), U)",
                  "[instantiate] psa(Ps, R) -> psa(zip(put(Y, U, lefts(Ps)), rights(Ps), nil),"
                      + " put(Y, U, R)) | occurs(Y, rights(Ps)) = false"))
          .rule(
              onPair(
                  "eq(var(Y), U)",
                  "[varClash] psa(Ps, R) -> empty | occurs(Y, rights(Ps)) = true | var(Y) <> U"))
          .build()
          .get();

  private static final Strategy STEP =
      dk(
          List.of("decompose", "clash", "instantiate", "varClash", "success")
              .map(name -> label(name))
              .toJavaArray(Strategy[]::new));

  private static final LawKit TERMS =
      LawKit.of(
              Signature.builder()
                  .declare(Symbol.of("a"), 0)
                  .declare(Symbol.of("x"), 0)
                  .declare(Symbol.of("y"), 0)
                  .declare(Symbol.of("h"), 1)
                  .declare(Symbol.of("f"), 2)
                  .build())
          .withMaxSize(6);

  private static Rule onPair(String pair, String text) {
    Rule rule = Fixtures.rule(text);
    Clause focus =
        new Clause.Where(term("cons(" + pair + ", Rest)"), label("focus").on(term("Ps")));
    return rule.withClauses(rule.clauses().prepend(focus));
  }

  @Provide
  Arbitrary<Term> patterns() {
    return TERMS.terms().map(term -> withVariables(term, ""));
  }

  /** The variables of a subject differ from those of the rule. */
  @Provide
  Arbitrary<Term> subjects() {
    return TERMS.withMaxSize(4).terms().map(term -> withVariables(term, "'"));
  }

  @Property(seed = "1", tries = 150)
  void theCalculusAgreesWithTheMatcher(
      @ForAll("patterns") Term pattern, @ForAll("subjects") Term u, @ForAll("subjects") Term v) {
    Term instance = substitute(pattern, HashMap.of(Variable.of("x"), u, Variable.of("y"), v));
    Term nearMiss = rebuild(instance, arguments(instance).reverse());
    Term right = Symbol.of("h").apply(pattern);
    for (Term subject : List.of(u, instance, nearMiss)) {
      Term expected =
          List.ofAll(() -> Matcher.syntactic().matches(pattern, subject, Substitution.empty()))
              .<Term>map(match -> Symbol.of("just").apply(encode(match.apply(right))))
              .getOrElse(Symbol.of("empty"));
      Term pairs =
          Lists.CONS.apply(Symbol.of("eq").apply(encode(pattern), encode(subject)), Lists.NIL);
      // Every order of the steps ends in the one answer: the calculus is Church-Rosser.
      Strategy answers = reachable(STEP).then(ifThenElse(STEP, fail(), id()));
      assertThat(answers.apply(CALCULUS, Symbol.of("psa").apply(pairs, encode(right))).get().all())
          .isEqualTo(Either.right(List.of(expected)));
    }
  }

  private static Term withVariables(Term term, String suffix) {
    return term.equals(Symbol.of("x")) || term.equals(Symbol.of("y"))
        ? Variable.of(term + suffix)
        : rebuild(term, arguments(term).map(part -> withVariables(part, suffix)));
  }

  private static Term encode(Term term) {
    return term instanceof Variable variable
        ? Symbol.of("var").apply(Symbol.of(variable.name()))
        : Symbol.of("app")
            .apply(
                head(term),
                arguments(term)
                    .<Term>foldRight(
                        Lists.NIL, (part, rest) -> Lists.CONS.apply(encode(part), rest)));
  }
}

package dev.alces.kernel;

import static dev.alces.kernel.Fixtures.onSmallStack;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.kernel.Fixtures.tower;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class TermTest {
  @Provide
  Arbitrary<Term> terms() {
    Arbitrary<Term> leaves =
        Arbitraries.of(
            term("a"),
            term("b"),
            term("X"),
            term("1"),
            term("-99999999999999999999"),
            Literal.of("a"));
    return Arbitraries.recursive(
        () -> leaves,
        parts ->
            Arbitraries.oneOf(
                leaves,
                Combinators.combine(
                        Arbitraries.oneOf(Arbitraries.just(term("f")), parts),
                        parts.list().ofMaxSize(2))
                    .as((head, arguments) -> head.apply(arguments))),
        0,
        6);
  }

  /** The order as its definition reads. */
  private static int compare(Term x, Term y) {
    if (!(x instanceof Application a && y instanceof Application b)) {
      return x instanceof Application ? 1 : y instanceof Application ? -1 : x.compareTo(y);
    }
    int order = compare(a.head(), b.head());
    order = order != 0 ? order : a.arity() - b.arity();
    for (int i = 0; order == 0 && i < a.arity(); i++) {
      order = compare(a.argument(i), b.argument(i));
    }
    return order;
  }

  @Property(seed = "1")
  void theOrderIsTheRecursiveOne(@ForAll("terms") Term x, @ForAll("terms") Term y) {
    Term left = Symbol.of("g").apply(x, tower("s", 9, x), x);
    Term right = Symbol.of("g").apply(Substitution.empty().apply(x), tower("s", 9, y), y);
    assertThat(Integer.signum(left.compareTo(right)))
        .isEqualTo(Integer.signum(compare(left, right)));
    assertThat(Substitution.empty().apply(x)).isEqualTo(x).hasSameHashCodeAs(x);
  }

  @Property(seed = "1")
  void chainsWithEqualFrontsAreOrderedByWhatFollows(
      @ForAll("terms") Term element,
      @ForAll("terms") Term x,
      @ForAll("terms") Term y,
      @ForAll @IntRange(max = 6) int depth,
      @ForAll @IntRange(max = 12) int length) {
    Term cons = term("cons");
    Term left = cons.apply(tower("s", depth, x), y);
    Term right = cons.apply(tower("s", depth, y), x);
    for (int i = 0; i < length; i++) {
      left = cons.apply(tower("s", i % 6, element), tower("s", i % 2, left));
      right = cons.apply(tower("s", i % 6, element), tower("s", i % 2, right));
    }
    assertThat(Integer.signum(left.compareTo(right)))
        .isEqualTo(Integer.signum(compare(left, right)));
  }

  @Property(seed = "1")
  void aPatternMatchesItsInstances(@ForAll("terms") Term pattern, @ForAll("terms") Term value) {
    Term subject = Substitution.empty().bind(Variable.of("X"), value).get().apply(pattern);
    assertThat(
            Matcher.syntactic()
                .matches(pattern, subject, Substitution.empty())
                .next()
                .apply(pattern))
        .isEqualTo(subject);
  }

  @Example
  void aRepeatedVariableTestsEquality() {
    assertThat(Matcher.syntactic().matches(term("f(X, X)"), term("f(a, b)"), Substitution.empty()))
        .isExhausted();
  }

  @Example
  void aNumeralIsItsValueHoweverItWasMade() {
    assertThat(Numeral.of(BigInteger.valueOf(Long.MIN_VALUE)))
        .isEqualTo(Numeral.of(Long.MIN_VALUE));
    assertThat(term("f").apply()).isNotEqualTo(term("f"));
  }

  @Example
  void deepAndSharedTermsCompareHashAndPrint() throws Exception {
    Term deep = tower("s", 1_000_000, term("z"));
    Term twin = tower("s", 1_000_000, term("z"));
    assertThat(onSmallStack(() -> deep.equals(twin) && deep.hashCode() == twin.hashCode()))
        .isTrue();
    assertThat(onSmallStack(() -> deep.toString().length())).isEqualTo(3_000_001);
    Term one = term("a");
    Term other = term("a");
    for (int i = 0; i < 200; i++) {
      one = Symbol.of("p").apply(one, one);
      other = Symbol.of("p").apply(other, other);
    }
    assertThat(one.equals(other) && one.hashCode() == other.hashCode()).isTrue();
  }

  @Example
  void hashesDoNotRepeatAlongAChain() {
    var hashes = new HashSet<Integer>();
    Term number = term("z");
    for (int i = 0; i < 300_000; i++) {
      number = Symbol.of("s").apply(number);
      hashes.add(number.hashCode());
    }
    assertThat(hashes).hasSize(300_000);
  }
}

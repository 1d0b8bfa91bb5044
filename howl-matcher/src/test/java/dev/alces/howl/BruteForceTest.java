package dev.alces.howl;

import static dev.alces.howl.Attribute.FLAT;
import static dev.alces.howl.Attribute.ONE_IDENTITY;
import static dev.alces.howl.Attribute.ORDERLESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The matcher against {@link BruteForce}, on random patterns and subjects. */
class BruteForceTest {
  private static final List<String> HEADS = List.of("f", "a", "c", "ac", "a1", "ac1");
  private static final VariadicMatcher MATCHER =
      VariadicMatcher.builder()
          .head(Symbol.of("a"), FLAT)
          .head(Symbol.of("c"), ORDERLESS)
          .head(Symbol.of("ac"), FLAT, ORDERLESS)
          .head(Symbol.of("a1"), FLAT, ONE_IDENTITY)
          .head(Symbol.of("ac1"), FLAT, ORDERLESS, ONE_IDENTITY)
          .build();

  @Property(seed = "1", tries = 25)
  void findsEachMatchOfTheEnumeratorOnce(@ForAll long seed) {
    var random = new Random(seed);
    int solvable = 0;
    for (int i = 0; i < 100; i++) {
      Term subject = BruteForce.normal(term(random, 2));
      if (subject instanceof Application call && call.arity() > 6) {
        continue;
      }
      Term pattern = pattern(subject, random);
      var expected = BruteForce.matches(BruteForce.normal(pattern), subject, Substitution.empty());
      assertThat(matches(pattern, subject).stream().map(Substitution::toString).sorted().toList())
          .as("%s against %s", pattern, subject)
          .isEqualTo(expected.stream().map(Substitution::toString).distinct().sorted().toList());
      solvable += expected.isEmpty() ? 0 : 1;
    }
    assertThat(solvable).isGreaterThan(10);
  }

  @Property(seed = "2", tries = 1000)
  void permutingAndRegroupingTheSubjectChangesNothing(@ForAll long seed) {
    var random = new Random(seed);
    Term subject = BruteForce.normal(term(random, 2));
    Term respelt = respell(subject, random);
    Term pattern = pattern(subject, random);
    assertThat(MATCHER.canonical(respelt)).isEqualTo(subject);
    assertThat(matches(pattern, MATCHER.canonical(respelt))).isEqualTo(matches(pattern, subject));
  }

  @Property(seed = "3", tries = 1000)
  void orderedListsGiveTheirMatchesInTheOrderOfTheEnumerator(@ForAll long seed) {
    var random = new Random(seed);
    var arguments = new ArrayList<Term>();
    var patterns = new ArrayList<Term>();
    for (int i = 0; i < 7; i++) {
      arguments.add(Numeral.of(random.nextInt(2)));
      patterns.add(
          random.nextInt(3) == 0
              ? Numeral.of(random.nextInt(2))
              : Variable.sequence("s" + random.nextInt(12)));
    }
    Term subject = Symbol.of("f").apply(arguments);
    Term pattern = Symbol.of("f").apply(patterns);
    assertThat(matches(pattern, subject))
        .isEqualTo(BruteForce.matches(pattern, subject, Substitution.empty()));
  }

  private static List<Substitution> matches(Term pattern, Term subject) {
    var all = new ArrayList<Substitution>();
    MATCHER.matches(pattern, subject, Substitution.empty()).forEachRemaining(all::add);
    return all;
  }

  private static Term term(Random random, int depth) {
    if (depth == 0 || (depth == 1 && random.nextInt(3) > 0)) {
      return Numeral.of(random.nextInt(3));
    }
    var arguments = new ArrayList<Term>();
    for (int i = random.nextInt(2 * depth + 2); i > 0; i--) {
      arguments.add(term(random, depth - 1));
    }
    return Symbol.of(HEADS.get(random.nextInt(HEADS.size()))).apply(arguments);
  }

  /** A pattern that resembles the subject, so that many have matches. */
  private static Term pattern(Term subject, Random random) {
    if (!(subject instanceof Application call)) {
      return subject;
    }
    var items = new ArrayList<Term>();
    for (Term argument : call.arguments().take(4)) {
      switch (random.nextInt(8)) {
        case 0 -> {}
        case 1, 2 -> items.add(Variable.sequence("s" + random.nextInt(2)));
        case 3, 4, 5 -> items.add(Variable.of("x" + random.nextInt(3)));
        default -> items.add(pattern(argument, random));
      }
    }
    return (random.nextInt(10) == 0 ? Variable.of("h") : call.head()).apply(items);
  }

  private static Term respell(Term term, Random random) {
    if (!(term instanceof Application call)) {
      return term;
    }
    String head = ((Symbol) call.head()).name();
    List<Term> arguments = call.arguments().map(part -> respell(part, random)).toJavaList();
    if (head.contains("c")) {
      Collections.shuffle(arguments, random);
    }
    while (head.startsWith("a") && random.nextBoolean()) {
      int from = random.nextInt(arguments.size() + 1);
      var run = arguments.subList(from, from + random.nextInt(arguments.size() - from + 1));
      Term group = call.head().apply(run);
      run.clear();
      arguments.add(from, group);
    }
    return call.head().apply(arguments);
  }
}

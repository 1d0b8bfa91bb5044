package dev.alces.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.text.Output;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A proof, as it is printed, is given back as a strategy. */
class ProofTextTest {
  private static final Strategic STANDARD =
      program(
          "p.eqn",
          """
          Symbols twice: 1; add, max, less: 2; if: 3; include integer_numerals, truth_values.
          For all x, y:
            twice(x) = add(x, x);
            max(x, y) = if(less(x, y), y, x);
            if(true, x, y) = x;
            if(false, x, y) = y;
            include addint, lessint.
          """);

  private static final Strategic LISP =
      program(
          "l.eqn",
          """
          Symbols nil: 0; rev: 1; cons, app: 2; include atomic_symbols.
          For all x, y, z:
            app[(); y] = y;
            app[(x . y); z] = (x . app[y; z]);
            rev[()] = ();
            rev[(x . y)] = app[rev[y]; (x)].
          """);

  private static final Strategic REC =
      program(
          "r.rec",
          """
          REC-SPEC R
          SORTS N
          CONS z : -> N  s : N -> N
          OPNS p' : N N -> N  same : N N -> N
          VARS X Y : N
          RULES
            p'(z, Y) -> Y
            p'(s(X), Y) -> s(p'(X, Y))
            same(X, Y) -> s(z) if X = Y
            same(X, Y) -> z if X <> Y
          END-SPEC
          """);

  private static final Strategic ELAN =
      program(
          "bags.eln",
          """
          module bags
          import global int strat[bag]; end
          sort bag; end
          operators global
            n(@)   : (int) bag;
            <@>    : (bag) bag;
            @ & @  : (bag bag) bag (AC);
            @ ^ @  : (bag bag) bag assocLeft pri 10;
          end
          stratop global hide : <bag> bs;  third : <bag>; end
          rules for bag
            i, j : int;  b, c : bag;
          global
            [] <<b>> => <b> end
            [open] <b> => b end
            [sum] n(i) & n(j) => n(i + j) end
            [drop] b & c => b end
            [swap] b ^ c => c ^ b end
            [add(j)] n(i) => n(i + j) end
          local
            [hidden] b ^ c => b end
          end
          strategies for bag implicit
            [] hide => first(hidden) end
            [.] third => id & id & add(10) end
          end
          end
          """);

  private static Strategic program(String name, String text) {
    var script = Notations.read(Source.of(name, text), LoadOptions.defaults());
    assertThat(script.swap().getOrElse(List.empty())).isEmpty();
    return Strategic.of(script.get(), List.empty(), LoadOptions.defaults()).get();
  }

  private static Option<Source> strategy(String text) {
    return text.isEmpty() ? Option.none() : Option.some(Source.of("<strategy>", text));
  }

  private record Answer(List<String> lines, List<Diagnostic> warnings) {}

  private static Answer answer(Executable script, String query, long most) {
    var bytes = new ByteArrayOutputStream();
    var results = new Results(new Output(bytes, 64), new Results.Selection(most, true));
    Outcome outcome =
        script.start(RunOptions.defaults()).queriesIn(Source.of("q", query)).answerNext(results);
    assertThat(outcome).isInstanceOfAny(Outcome.Done.class, Outcome.NoResult.class);
    results.out().flush();
    return new Answer(List.ofAll(bytes.toString(UTF_8).lines()), results.takeWarnings());
  }

  private static void replays(Strategic program, String strategy, String query) {
    Answer proved = answer(program.proving(strategy(strategy)).get(), query, 4);
    Executable plain = program.under(strategy(strategy.isEmpty() ? "lazy" : strategy)).get();
    List<List<String>> pairs = proved.lines().grouped(2).toList();
    assertThat(proved.warnings()).isEmpty();
    assertThat(pairs.map(List::head)).isEqualTo(answer(plain, query, 4).lines());
    for (List<String> pair : pairs) {
      String proof = pair.last().substring("  by ".length());
      assertThat(answer(program.under(strategy(proof)).get(), query, Long.MAX_VALUE).lines())
          .as(proof)
          .contains(pair.head());
    }
  }

  /** Texts made by putting smaller ones in the place of each {@code @} of a shape. */
  private static Arbitrary<String> texts(int depth, String leaves, String... shapes) {
    Arbitrary<String> leaf = Arbitraries.of(leaves.split(" "));
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<String> part = texts(depth - 1, leaves, shapes);
    Arbitrary<String> node =
        Combinators.combine(Arbitraries.of(shapes), part, part)
            .as((shape, first, second) -> shape.replaceFirst("@", first).replace("@", second));
    return Arbitraries.oneOf(node, node, leaf);
  }

  @Provide
  Arbitrary<String> orders() {
    return Arbitraries.of("", "innermost(rules)", "anywhere(rules)", "try(anywhere(rules)) ; lazy");
  }

  @Provide
  Arbitrary<String> numbers() {
    return texts(3, "-1 0 7", "twice(@)", "max(@, @)", "add(@, @)");
  }

  @Provide
  Arbitrary<String> lists() {
    return texts(3, "() (a) (a.b)", "rev[@]", "app[@; @]", "(@ . @)");
  }

  @Provide
  Arbitrary<String> naturals() {
    return texts(3, "z s(z)", "s(@)", "p'(@, @)", "same(@, @)");
  }

  @Provide
  Arbitrary<String> bags() {
    return texts(3, "n(1) n(2) n(-3)", "<@>", "(@) & (@)", "(@) ^ (@)");
  }

  @Provide
  Arbitrary<String> tactics() {
    return texts(
        2,
        "anywhere(dk(open,sum,drop,swap)) anywhere(add(-2)) swap drop children(try(swap))",
        "(@) ; (@)",
        "dk(@, @)",
        "child(@)",
        "(@) & id",
        "first(@, id)");
  }

  @Property(seed = "1", tries = 40)
  void inStandardNotation(@ForAll("orders") String order, @ForAll("numbers") String term) {
    replays(STANDARD, order, term);
  }

  @Property(seed = "2", tries = 40)
  void inLispNotation(@ForAll("orders") String order, @ForAll("lists") String term) {
    replays(LISP, order, term);
  }

  @Property(seed = "3", tries = 40)
  void withConditions(@ForAll("orders") String order, @ForAll("naturals") String term) {
    replays(REC, order, term);
  }

  @Property(seed = "4", tries = 150)
  void withMixfixAndAc(@ForAll("tactics") String tactic, @ForAll("bags") String term) {
    replays(ELAN, tactic, term);
  }

  @Example
  void aProofHasTheUsersLabelsAndSyntax() {
    assertThat(
            answer(ELAN.proving(Option.none()).get(), "[swap ; child(open)](<n(1)> ^ n(2))", 9)
                .lines())
        .containsExactly("n(2) ^ n(1)", "  by swap ; id ^ open");
  }

  @Example
  void aCongruenceInAModuleReachesEveryOperandOfAnAcTerm() {
    Answer answer = answer(ELAN.proving(strategy("third")).get(), "n(1) & n(2) & n(3)", 9);
    assertThat(answer.lines()).containsExactly("n(1) & n(2) & n(13)", "  by id & id & add(10)");
  }

  @Example
  void aDefinedStrategyIsUnfoldedIntoItsLabels() {
    Answer answer = answer(ELAN.proving(strategy("hide")).get(), "n(1) ^ n(2)", 9);
    assertThat(answer.lines()).containsExactly("n(1)", "  by hidden");
    replays(ELAN, "hide", "n(1) ^ n(2)");
  }
}

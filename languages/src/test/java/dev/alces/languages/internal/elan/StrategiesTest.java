package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.check;
import static dev.alces.languages.internal.elan.Programs.loaded;
import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import dev.alces.languages.StrategyScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Elementary and defined strategies, in ELAN programs and over those of other notations. */
class StrategiesTest {
  private static final String LETTERS =
      """
      import global int strat[t] tcstrat[t,int]; end
      operators global
        a : t; b : t; c : t; d : t; f(@) : (t) t; p(@,@) : (t t) t; n(@) : (int) t; @ & @ : (t t) t (AC);
      end
      stratop global s : <t> bs; end
      rules for t x, y : t; k : int; global
        [r] a => b end  [r] a => c end  [q] b => d end  [q] c => d end
        [part] x & y => x end  [part] x & y => d end
        [swap] p(x, y) => p(y, x) end
        [under(x)] f(x) => f(f(x)) end
        [set(k)] x => n(k) end
      end
      rules for int k : int; global [down] k => k - 1 if k > 0 end end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          dk(r, id)                          ==> a            ==> b | c | a
          dc(r)                              ==> a            ==> b
          first(q, r)                        ==> a            ==> b
          dc(dk(r))                          ==> a            ==> b | c
          dc(r, id)                          ==> a            ==> b | c
          first(part)                        ==> a & b        ==> a | b
          first one(q, r) ; q                ==> a            ==> d
          iterate*(dk(r, q))                 ==> a            ==> a | b | d | c | d
          repeat*(dk(r, q))                  ==> a            ==> d | d
          repeat+(q)                         ==> a            ==> none
          first((dc(r, q) ; s), id)          ==> a            ==> d
          normalize(dk(r, q))                ==> p(a, f(c))   ==> p(d, f(d))
          normalise(q : t, dc(down) : int)   ==> p(b, n(3))   ==> p(d, n(0))
          """)
  void elementary(String strategy, String subject, String results) {
    String definition = "strategies for t implicit [] s => " + strategy + " end end";
    assertThat(run(module(LETTERS + definition), "[s](" + subject + ")")).isEqualTo(results);
  }

  @Test
  void defined() {
    check(
        module(
            LETTERS
                + """
                stratop global @ times @ : (int <t>) <t>; not(@) : (t) <t>; size : <t->int>; end
                strategies for t k : int; S : <t>; x, y : t;
                explicit
                  [.] [size] f(x) => 1 + [size](x) end
                  [.] [size] a => 1 end
                implicit
                  [.] 0 times S => id end
                  [.] k times S => S ; ((k - 1) times S) if k > 0 end
                  [.] not(x) => if self == x then fail else [p(x, y) => y] fi end
                end
                """),
        """
        [dc(r)](a) ==> b | c
        [p(r, r)](p(a, a)) ==> p(b, b) | p(c, b) | p(b, c) | p(c, c)
        [3 times swap](p(a, b)) ==> p(b, a)
        [not(a)](p(a, b)) end [not(b)](p(a, b)) ==> b | none
        [under(r)](f(a)) ==> f(f(b)) | f(f(c))
        [set(1 + 1)](a) ==> n(2)
        [swap(r, q)](p(a, b)) ==> p(d, b) | p(d, c)
        [if r then q orelse return a fi](d) ==> a
        [n(-1)](n(-1)) ==> n(-1)
        [f(id) ; size ; down](f(f(a))) ==> 2
        [dk([a => 7], size)](a) ==> 7 | 1
        f([r](a)) ==> f(b) | f(c)
        [down](5) * 2 ==> 8
        [anywhere(down)](p(n(1), n(2))) ==> p(n(0), n(2)) | p(n(1), n(1))
        dk(r ; (q ; id), f(2 times [a => b if true])) ==> dk(r ; (q ; id), f(2 times [a => b if true]))
        """);
  }

  private static final String NUMBERS =
      """
      Symbols add: 2; twice: 1; include integer_numerals, atomic_symbols.
      For all x: twice(x) = add(x, x); include addint.
      """;

  private static Executable under(
      String notation, String program, String strategy, List<Path> modules) {
    Script script = loaded(Scripts.read(notation, program));
    return loaded(
        loaded(Strategic.of(script, modules, LoadOptions.defaults()))
            .under(Option.some(Source.of("<strategy>", strategy))));
  }

  @Test
  void aModulesArithmeticLeavesThatOfTheProgramAlone(@TempDir Path folder) throws IOException {
    Path steps =
        Files.writeString(
            folder.resolve("steps.eln"),
            """
            module steps import global int traversal[term]; end
            stratop global steps(@) : (int) <term>; end
            strategies for term n : int; implicit
              [.] steps(n) => if n == 0 then id else one(anywhere(rules)) ; steps(n - 1) fi end
            end end
            """);
    assertThat(run(under("eqn", NUMBERS, "steps(-7 / -3)", List.of(steps)), "twice(add(1, 2))"))
        .isEqualTo("add(3, add(1, 2))");
    assertThat(
            run(under("eqn", NUMBERS, "add([one => -1], 2) ; rules", List.empty()), "add(one, 2)"))
        .isEqualTo("1");
  }

  @Test
  void aStrategyIsReadAtTheSortOfEachQuery() {
    String program =
        """
        REC-SPEC Even
        SORTS Nat Bool
        CONS z : -> Nat  s : Nat -> Nat  true : -> Bool  false : -> Bool
        OPNS even : Nat -> Bool  half : Nat -> Nat
        VARS N : Nat
        RULES
          even(z) -> true
          even(s(s(N))) -> even(N)
          half(z) -> z
          half(s(s(N))) -> s(half(N))
        END-SPEC
        """;
    Executable script = under("rec", program, "outermost(rules)", List.empty());
    assertThat(run(script, "even(half(s(s(s(s(z))))))")).isEqualTo("true");
    assertThat(run(script, "half(s(s(z)))")).isEqualTo("s(z)");
    assertThat(run(under("rec", program, "s(rules)", List.empty()), "even(z)"))
        .contains("<strategy>:1:1: error", "<Bool->Bool>");
  }

  @Test
  void javaReadsStrategiesAndLaws() {
    StrategyScript script = loaded(Scripts.withStrategies(loaded(Scripts.read("eqn", NUMBERS))));
    Strategy step = script.parseStrategy("anywhere(rules)").get();
    assertThat(
            step.apply(script.program(), script.parse("twice(twice(1))").get())
                .get()
                .all()
                .get()
                .map(script::print))
        .containsExactly("add(twice(1), twice(1))", "twice(add(1, 1))");
    assertThat(script.parseStrategy("try(rule)").getLeft().toString())
        .contains("<strategy>:1:5", "write rules");

    Strategic letters = loaded(Strategic.of(module(LETTERS), List.empty(), LoadOptions.defaults()));
    var law =
        letters
            .law(Source.of("<law>", "S ; down = dk(S, T)"), Option.none(), List.of("S", "T"))
            .get();
    assertThat(law.subject().name()).isEqualTo("int");
    assertThat(law.terms().map(letters::print)).containsExactly("S ; down", "dk(S, T)");
  }
}

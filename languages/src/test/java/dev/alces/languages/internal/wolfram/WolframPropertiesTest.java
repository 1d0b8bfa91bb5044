package dev.alces.languages.internal.wolfram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.Context;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The printer against the reader, and the evaluator's short cuts against the long way round. */
class WolframPropertiesTest {
  private static final Script SYNTAX = Scripts.read("wl", "").get();

  private static Term read(String text) {
    return SYNTAX.parse(text).getOrElseThrow(error -> new AssertionError(error.toString()));
  }

  private static Term value(Context context, String text) {
    return context.evaluate(read(text)).get();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Term anyTerm(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return read(
          pick(random, "a", "b", "2", "-3", "1.5", "\"s\"", "u_", "__h", "v_.", "#2", "Null"));
    }
    Operator operator = List.of(Operator.values()).get(random.nextInt(Operator.values().length));
    String head =
        operator.head.isEmpty()
            ? pick(random, "k", "List", "Not", "Pattern", "Optional", "Plus")
            : operator.head;
    var arguments = new ArrayList<Term>();
    for (int i = random.nextInt(4); i > 0; i--) {
      arguments.add(anyTerm(random, depth - 1));
    }
    // A product is written as a fraction, which reads back only up to evaluation.
    boolean compound = random.nextInt(9) == 0 || head.equals("Times");
    return (compound ? anyTerm(random, depth - 1) : Symbol.of(head)).apply(arguments);
  }

  @Property(seed = "1", tries = 3000)
  void aTermReadsBackAsItself(@ForAll long seed) {
    Term term = anyTerm(new Random(seed), 3);
    assertThat(read(SYNTAX.print(term))).as(SYNTAX.print(term)).isEqualTo(term);
  }

  private static String formula(Random random, int depth) {
    if (depth == 0) {
      return pick(random, "x", "y", "z", "2", "(-1)", "(2/3)");
    }
    String left = formula(random, depth - 1);
    return random.nextInt(5) == 0
        ? "(" + left + "^" + pick(random, "2", "3", "-1") + ")"
        : "("
            + left
            + pick(random, "+", "+", "-", "*", "*", "/")
            + formula(random, random.nextInt(depth))
            + ")";
  }

  @Property(seed = "2", tries = 300)
  void normalisingExpandingAndPrintingKeepTheValueOfAFormula(@ForAll long seed) {
    String formula = formula(new Random(seed), 4);
    var context = Context.create();
    Term direct = value(context, "With[{x = 101, y = -1009, z = 1/10007}, " + formula + "]");
    Term normal = value(context, formula);
    assertThat(value(context, SYNTAX.print(normal))).as(formula).isEqualTo(normal);
    if (Numbers.isNumber(direct)) {
      assertThat(
              value(
                  context,
                  "{#, Expand[#]} &[" + formula + "] /. {x -> 101, y -> -1009, z -> 1/10007}"))
          .as(formula)
          .isEqualTo(Symbol.of("List").apply(direct, direct));
    }
  }

  @Property(seed = "3", tries = 40)
  void aSumGrownTermByTermIsTheSumOfAllAtOnce(@ForAll long seed) {
    var random = new Random(seed);
    var terms = new ArrayList<String>();
    for (int i = 0; i < 150; i++) {
      terms.add(
          pick(random, "", "-", "2 ", "x ", "1/")
              + pick(random, "k[", "z[", "Abs[")
              + (1 + random.nextInt(25))
              + "]");
    }
    String all = "{" + String.join(", ", terms) + "}";
    var context = Context.create();
    for (String head : List.of("Plus", "Times")) {
      assertThat(value(context, "Fold[" + head + ", " + all + "]"))
          .isEqualTo(value(context, head + " @@ " + all));
    }
  }

  private static String shape(Random random, int depth, boolean pattern) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return pattern && random.nextBoolean()
          ? pick(random, "_", "u_", "__", "___", "_k", "v_ : 0", "(a | 1)")
          : pick(random, "a", "b", "1");
    }
    return pick(random, "k", "o", "j", "oj")
        + "["
        + shape(random, depth - 1, pattern)
        + (random.nextBoolean() ? "" : ", " + shape(random, depth - 1, pattern))
        + "]";
  }

  @Property(seed = "4", tries = 60)
  void anIndexSelectsEveryRuleThatMatches(@ForAll long seed) {
    var random = new Random(seed);
    var rules = new ArrayList<String>();
    var subjects = new ArrayList<String>();
    for (int i = 0; i < 30; i++) {
      rules.add("(" + shape(random, 2, true) + ") -> " + i);
      subjects.add(shape(random, 2, false));
    }
    var context = Context.create();
    value(
        context,
        "SetAttributes[{o, oj}, Orderless]; SetAttributes[{j, oj}, Flat]; SetAttributes[oj, OneIdentity]");
    value(
        context,
        "rules = {"
            + String.join(", ", rules)
            + "}; terms = {"
            + String.join(", ", subjects)
            + "}");
    assertThat(value(context, "Table[ReplaceList[t, rules], {t, terms}]"))
        .isEqualTo(
            value(context, "Table[Join @@ Table[ReplaceList[t, r], {r, rules}], {t, terms}]"));
  }

  @Property(seed = "5", tries = 300)
  void theShortCutForMachineIntegersAgreesWithTheLongWay(@ForAll long a, @ForAll long b) {
    var context = Context.create();
    for (String head :
        List.of("Plus", "Times", "Less", "LessEqual", "Greater", "GreaterEqual", "Equal")) {
      Term quick = value(context, head + "[" + a + ", " + b + "]");
      // A definition that never applies switches the short cut off.
      value(context, "Unprotect[" + head + "]; HoldPattern[" + head + "[never]] = 0");
      assertThat(value(context, head + "[" + a + ", " + b + "]")).isEqualTo(quick);
    }
  }

  @Property(seed = "6", tries = 150)
  void aLongListIsEvaluatedAsIfEachElementWereLookedAt(@ForAll long seed) {
    var random = new Random(seed);
    var items = new ArrayList<String>();
    for (int i = 0; i < 200; i++) {
      items.add(
          random.nextInt(50) == 0
              ? pick(
                  random,
                  "1 + 1",
                  "a = n++",
                  "b",
                  "k[a]",
                  "Sequence[7, 8]",
                  "Unevaluated[2 + 2]",
                  "k[u_] := u")
              : pick(random, "1", "a", "c"));
    }
    String program =
        "n = 0; b = 5; l = h["
            + String.join(", ", items)
            + "];"
            + "turn[h[x_, r___]] := h[r, x]; m = Nest[turn, l, 5]; c = 3; {l, m, turn[m], n}";
    // An attribute that changes nothing here switches the short cut off.
    assertThat(value(Context.create(), program))
        .isEqualTo(value(Context.create(), "SetAttributes[h, NumericFunction]; " + program));
  }
}

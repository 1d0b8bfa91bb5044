package dev.alces.strategies;

import static dev.alces.kernel.Fixtures.term;
import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Strategies.variable;
import static dev.alces.strategies.Traversals.normalize;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sorts are checked at every level of the tower, and tell a traversal where to apply. */
class SortsTest {
  private static final Sort NAT = new Sort("nat");
  private static final Sort LIST = new Sort("list");
  private static final Variable N = Variable.of("N", NAT);
  private static final Strategy INC = label("inc");
  private static final Strategy POP = label("pop");

  private static Program.Builder lists() {
    Strategy s = variable("S", NAT);
    Strategy map = label("map", s);
    return Program.builder()
        .signature(
            Signature.builder()
                .declare(Symbol.of("z"), List.of(), NAT)
                .declare(Symbol.of("s"), List.of(NAT), NAT)
                .declare(Symbol.of("size"), List.of(LIST), NAT)
                .declare(Symbol.of("nil"), List.of(), LIST)
                .declare(Symbol.of("cons"), List.of(NAT, LIST), LIST)
                .declare(
                    StrategyTerms.labelSymbol("map"),
                    List.of(Sort.strategy(NAT)),
                    Sort.strategy(LIST))
                .build())
        .rule(Rule.of(N, Symbol.of("s").apply(N)).labelled("inc"))
        .rule(Fixtures.rule("[pop] cons(X, Xs) -> Xs"))
        .rule(Rule.of(label("map", id()).term(), id().term()).labelled("simplify"))
        .rule(
            map.definedAs(dk(congruence(Symbol.of("nil")), congruence(Symbol.of("cons"), s, map))));
  }

  private static String fault(Strategy strategy, String subject) {
    return strategy.apply(lists().build().get(), term(subject)).getLeft().toString();
  }

  private static String results(Strategy strategy, String subject) {
    return strategy.apply(lists().build().get(), term(subject)).get().all().get().mkString(" ");
  }

  @Test
  void aBadStrategyIsADiagnostic() {
    assertThat(fault(dk(POP, label("poop")), "nil"))
        .contains("no rule has the label poop", "write pop");
    assertThat(fault(label("map"), "nil")).contains("map takes 1 argument, but is given 0");
    assertThat(fault(INC.then(POP), "z"))
        .contains("must have sort <nat->", "pop has sort <list->list>");
    assertThat(fault(POP, "s(z)")).contains("must have sort list", "s has sort nat");
    assertThat(fault(label("map", POP), "nil"))
        .contains("argument 1 of map must have sort <nat->nat>");
    assertThat(fault(congruence(Symbol.of("cons"), POP, id()), "nil")).contains("<nat->nat>");
    assertThat(fault(congruence(Symbol.of("snoc"), id()), "nil")).contains("snoc is not declared");
    assertThat(fault(rule(term("z"), term("nil")), "z")).contains("must have sort nat");
  }

  @Test
  void theSecondLevelIsCheckedToo() {
    assertThat(results(Strategy.of(label("simplify").on(label("map", id()).term())), "nil"))
        .isEqualTo("nil");
    assertThat(fault(Strategy.of(label("simplify").on(INC.term())), "z"))
        .contains("must have sort <list->list>, but inc has sort <nat->nat>");
  }

  @Test
  void aBadRuleIsADiagnosticWhenTheProgramIsBuilt() {
    assertThat(lists().rule(label("both").definedAs(dk(INC, POP))).build().getLeft().head().cause())
        .contains("<nat->nat>", "<list->list>");
    assertThat(
            lists().rule(label("other").definedAs(label("nope"))).build().getLeft().head().cause())
        .contains("nope");
    assertThat(
            lists()
                .rule(label("free").definedAs(rule(N, Variable.of("M"))))
                .build()
                .getLeft()
                .head()
                .cause())
        .contains("variable M");
  }

  @Test
  void aTraversalPassesThroughOtherSorts() {
    assertThat(results(Traversals.child(INC), "size(cons(z, cons(s(z), nil)))"))
        .isEqualTo("size(cons(s(z), cons(s(z), nil))) size(cons(z, cons(s(s(z)), nil)))");
    assertThat(results(Traversals.bottomup(INC), "cons(z, nil)")).isEqualTo("cons(s(z), nil)");
    assertThat(results(Traversals.anywhere(dk(INC, id())), "cons(z, nil)"))
        .isEqualTo("cons(s(z), nil) cons(z, nil)");
    assertThat(results(normalize(rule(term("s(X)"), term("X")), POP), "s(size(cons(z, nil)))"))
        .isEqualTo("size(nil)");
  }
}

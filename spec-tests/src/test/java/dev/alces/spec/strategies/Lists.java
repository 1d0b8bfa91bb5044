package dev.alces.spec.strategies;

import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.variable;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;

/** Naturals and lists of them: the signature of the laws and of the random programs. */
final class Lists {
  static final Sort NAT = new Sort("nat");
  static final Sort LIST = new Sort("list");
  static final Symbol S = Symbol.of("s");
  static final Symbol PAIR = Symbol.of("p");
  static final Symbol NIL = Symbol.of("nil");
  static final Symbol CONS = Symbol.of("cons");

  private Lists() {}

  static Signature sorted() {
    return Signature.builder()
        .declare(Symbol.of("z"), List.of(), NAT)
        .declare(Symbol.of("a"), List.of(), NAT)
        .declare(S, List.of(NAT), NAT)
        .declare(PAIR, List.of(NAT, NAT), NAT)
        .declare(Symbol.of("plus"), List.of(NAT, NAT), NAT)
        .declare(Symbol.of("size"), List.of(LIST), NAT)
        .declare(NIL, List.of(), LIST)
        .declare(CONS, List.of(NAT, LIST), LIST)
        .declare(StrategyTerms.labelSymbol("map"), List.of(Sort.strategy(NAT)), Sort.strategy(LIST))
        .build();
  }

  static Signature unsorted() {
    var builder = Signature.builder().include(SymbolClass.INTEGER_NUMERALS);
    sorted().operators().init().forEach(op -> builder.declare(op.symbol(), op.arity()));
    return builder.build();
  }

  /** {@code map(S) = first(nil, cons(S, map(S)))}. */
  static Rule mapRule() {
    Strategy s = variable("S");
    return map(s).definedAs(first(congruence(NIL), congruence(CONS, s, map(s))));
  }

  static Strategy map(Strategy s) {
    return label("map", s);
  }

  /** Terminating, overlapping and not confluent, so that order and commitment show. */
  static Program program(Signature signature) {
    return Program.builder()
        .signature(signature)
        .rules(
            List.of(
                    "[down] s(X) -> X",
                    "[down] a -> z",
                    "[pick] p(X, Y) -> X",
                    "[pick] p(X, Y) -> Y",
                    "[same] plus(X, X) -> X",
                    "[sum] plus(z, Y) -> Y",
                    "[sum] plus(s(X), Y) -> s(plus(X, Y))",
                    "[count] size(nil) -> z",
                    "[count] size(cons(X, Xs)) -> s(size(Xs))",
                    "[pop] cons(X, Xs) -> Xs")
                .map(Fixtures::rule))
        .rule(mapRule())
        .build()
        .get();
  }
}

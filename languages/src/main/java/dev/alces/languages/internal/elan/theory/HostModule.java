package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Tokens;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the signature of a program in another notation as a module of prefix operators. */
public final class HostModule {
  /** The sort of every term of a program without sorts. */
  public static final Sort TERM = new Sort("term");

  private final Theory theory;
  private final ElanModule module;

  private HostModule(Theory theory) {
    this.theory = theory;
    this.module = theory.newModule("program", false);
  }

  public static ElanModule of(Program program, Theory theory) {
    Signature signature = program.signature();
    var host = new HostModule(theory);
    for (Signature.Operator operator : signature.operators()) {
      Signature.Rank rank = operator.rank().getOrNull();
      host.declare(
          operator.symbol(),
          rank == null
              ? Collections.nCopies(operator.arity(), TERM)
              : rank.arguments().toJavaList(),
          rank == null ? TERM : rank.result());
    }
    if (signature.includes(SymbolClass.TRUTH_VALUES)) {
      host.declare(Symbol.TRUE, List.of(), TERM);
      host.declare(Symbol.FALSE, List.of(), TERM);
    }
    if (signature.includes(SymbolClass.INTEGER_NUMERALS)) {
      host.add(null, Literals.NUMERAL.production(TERM));
      Meaning negative =
          (operands, first) -> Numeral.of(((Numeral) operands.get(0)).value().negate());
      var digits = new Sort("numeral");
      var syntax = Production.syntax("-@", digits);
      theory.add(new Form(null, Literals.NUMERAL.production(digits), host.module, true));
      host.add(null, new Production(TERM, syntax, Production.Precedence.standard(0, 0), negative));
    }
    if (signature.includes(SymbolClass.ATOMIC_SYMBOLS)) {
      host.add(null, Literals.ATOM.production(TERM));
    }
    host.nameEquations(program);
    return host.module;
  }

  /** Each equation is a strategy, under the name that proofs give it. */
  private void nameEquations(Program program) {
    var named = new HashSet<String>();
    for (Rule rule : program.stepwise().build().map(Program::rules).getOrElse(program.rules())) {
      String name = rule.label().getOrElse(Reserved.EQUATIONS);
      if (!name.equals(Reserved.EQUATIONS) && !name.equals(Reserved.LAZY) && named.add(name)) {
        var production =
            new Production(
                Sort.strategy(program.signature().sortOf(rule.left()).getOrElse(TERM)),
                List.of(Element.word(name, false)),
                Production.Precedence.standard(StrategyForms.COMBINATOR, 1),
                Meaning.applying(StrategyTerms.labelSymbol(name)));
        theory.add(new Form(null, production, module, true));
      }
    }
  }

  private void declare(Symbol symbol, List<Sort> arguments, Sort result) {
    var operator = new Operator(symbol, arguments, result, module, true, Operator.Attributes.NONE);
    theory.add(operator);
    // A quotation mark would start a string, so such a name cannot be written in a strategy.
    String spelt = symbol.name().replace('"', '\'').replace("/*", "/ *");
    var name = new ArrayList<Element>();
    for (Tokens in = Tokens.of(Source.of("<name>", spelt)); !in.peek().isEnd(); ) {
      name.add(Element.word(in.next().text(), false));
    }
    var precedence =
        new Production.Precedence(0, Production.Grouping.NONE, 0, Production.Origin.DECLARED);
    add(
        operator,
        new Production(
            result, Production.prefix(name, arguments), precedence, Meaning.applying(symbol)));
  }

  private void add(@Nullable Operator operator, Production production) {
    theory.sorts.declare(production.result);
    theory.sorts.mention(production.result, module, Option.none());
    theory.add(new Form(operator, production, module, true));
  }
}

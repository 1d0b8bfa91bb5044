package dev.alces.kernel;

import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.lowering.Provided;
import dev.alces.kernel.internal.rules.Reserved;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Turns a program's equations into labelled rules, so that they apply only where a strategy says.
 * Each has the label of all equations, and again a name of its own. The program itself stays behind
 * one symbol, which gives its normal forms and so decides their conditions.
 */
final class Stepwise {
  private static final Symbol LAZY = Reserved.NORMAL_FORM;
  private static final Variable X = Variable.of("x");

  private final Program program;
  private final Program.Builder builder;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The name of each equation, under the rule as it was and as it is now. */
  private final Map<Rule, String> names = new HashMap<>();

  private Stepwise(Program program) {
    this.program = program;
    this.builder = Program.builder().signature(program.signature()).matcher(program.matcher());
    program.rules().forEach(rule -> rule.label().forEach(taken::add));
  }

  static Program.Builder of(Program program, Equations equations) {
    return new Stepwise(program).convert(equations);
  }

  private Program.Builder convert(Equations equations) {
    builder.define(new Equations.Delegate(LAZY, program, names));
    builder.rule(Rule.of(X, LAZY.apply(X)).labelled(Reserved.LAZY));
    for (Rule rule : program.rules()) {
      if (rule.label().isDefined()) {
        builder.rule(Reserved.decidedLazily(rule));
      } else {
        String symbol =
            (rule.left() instanceof Application call ? call.head() : rule.left()).toString();
        addEquation(
            rule,
            Reserved.decidedLazily(rule),
            symbol + "_" + counts.merge(symbol, 1, Integer::sum));
      }
    }
    for (Equations.Included included : equations.classes()) {
      addEquation(
          included.rule(),
          Provided.rule(included),
          included.equations().name().toLowerCase(Locale.ROOT));
    }
    for (Equations.External external : equations.externals()) {
      if (external instanceof Equations.Function function) {
        builder.define(Provided.hidden(function));
        builder.rule(Provided.rule(function).labelled(Reserved.EQUATIONS));
      } else {
        builder.define(external);
      }
    }
    return builder;
  }

  private void addEquation(Rule original, Rule converted, String wanted) {
    var name = new StringBuilder(Character.isLetter(wanted.charAt(0)) ? "" : "r");
    wanted.chars().forEach(c -> name.append(Character.isLetterOrDigit(c) ? (char) c : '_'));
    while (program.signature().operator(Symbol.of(name.toString())).isDefined()
        || !taken.add(name.toString())) {
      name.append('_');
    }
    Rule anonymous = converted.labelled(Reserved.EQUATIONS);
    names.put(original, name.toString());
    names.put(anonymous, name.toString());
    builder.rule(anonymous).rule(converted.labelled(name.toString()));
  }
}

package dev.alces.strategies.lint;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Rules;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * A variable that occurs once is common. It is a slip if something else seems to have its place.
 */
final class Slips {
  private Slips() {}

  static Option<Diagnostic> of(Rule rule, Definitions known, Function<Term, String> printer) {
    List<Term> parts = Rules.terms(rule).flatMap(Subterms::of);
    List<Variable> dropped =
        Rules.variables(rule.left())
            .filter(variable -> !variable.name().startsWith("_"))
            .filter(variable -> parts.count(variable::equals) == 1)
            .filter(v -> !rule.qualifications().exists(q -> q.variable().equals(v)));
    List<String> atoms =
        List.ofAll(Subterms.of(rule.right()))
            .filter(part -> known.isIn(SymbolClass.ATOMIC_SYMBOLS, part))
            .map(Term::toString);
    for (Variable variable : dropped) {
      for (String atom : Spelling.closest(variable.name(), atoms)) {
        return warning(rule, printer.apply(variable), "the undeclared " + atom + " looks like it");
      }
    }
    if (dropped.size() != 1) {
      return Option.none();
    }
    Variable lost = dropped.head();
    for (Term part : Subterms.of(rule.right())) {
      List<Term> arguments = argumentsOf(part);
      for (Term argument : arguments) {
        if (argument instanceof Variable twice
            && twice.sort().equals(lost.sort())
            && known.isDefined(headOf(part))
            && arguments.count(twice::equals) == 2) {
          return warning(
              rule,
              printer.apply(lost),
              printer.apply(part) + " has " + printer.apply(twice) + " twice");
        }
      }
    }
    return Option.none();
  }

  private static Option<Diagnostic> warning(Rule rule, String name, String evidence) {
    return Option.some(
        Diagnostic.of(rule.span(), "the variable " + name + " is used only once, and " + evidence)
            .withFix("write " + name + " there, if that was meant"));
  }
}

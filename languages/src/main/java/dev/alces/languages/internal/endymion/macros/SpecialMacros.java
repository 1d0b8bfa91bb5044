package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import java.util.List;

/**
 * The special forms that are macros in some cases. Where none of these rules applies, the form is
 * left to the compiler.
 */
final class SpecialMacros {
  private SpecialMacros() {}

  static boolean mayExpand(Application call) {
    return switch (Forms.operator(call)) {
      case Forms.SEQUENCE -> call.arity() == 1;
      case ":=" -> call.arity() == 2 && call.argument(0) instanceof Application;
      case "let" -> call.arity() > 0 && bindsMoreThanNames(call.argument(0));
      default -> false;
    };
  }

  private static boolean bindsMoreThanNames(Term bindings) {
    for (Term left : Destructuring.leftSides(bindings)) {
      if (left instanceof Application) {
        return true;
      }
    }
    return false;
  }

  /** The strategy for a call that {@link #mayExpand}. Left sides are expanded in the scope. */
  static Strategy of(Application call, Term scope) {
    return Strategies.label(Forms.operator(call), scope);
  }

  static List<Rule> rules() {
    Variable scope = Variable.of("scope");
    Variable left = Variable.of("left");
    Variable right = Variable.of("right");
    Variable expanded = Variable.of("expanded");
    Variable result = Variable.of("result");
    Variable bindings = Variable.of("bindings");
    Term let = Forms.call("let", bindings, Variable.sequence("body"));
    Strategy expand = Expansion.expand(scope);
    return List.of(
        Rule.of(Forms.call(Forms.SEQUENCE, right), right)
            .labelled(Forms.SEQUENCE, scope)
            .at(Prelude.place("<<E>>")),
        Rule.of(Forms.call(":=", left, right), result)
            .labelled(":=", scope)
            .at(Prelude.place("L := R"))
            .where(expanded, expand.on(left))
            .where(result, Helper.ASSIGNMENT.on(expanded, right, scope)),
        Rule.of(let, result)
            .labelled("let", scope)
            .at(Prelude.place("let(L = R, ...)"))
            .where(expanded, Expansion.each(expand).on(Helper.LEFT_SIDES.on(bindings)))
            .where(result, Helper.LET.on(let, expanded, scope))
            .with(new Clause.Unequal(result, let)));
  }
}

package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.languages.internal.endymion.syntax.Forms;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures the forms of one expansion, and finds where they call the macros of one scope. It enters
 * each node once, so its cost is that of what the macros have built.
 */
final class Survey extends Fold<Survey.Finding> {
  /**
   * What is known of a form.
   *
   * @param size its nodes, with each occurrence of a shared part; or very many
   * @param calls whether expansion has work in it
   */
  record Finding(int size, boolean calls) {}

  private static final Finding ATOM = new Finding(1, false);

  private final IdentityHashMap<Term, Finding> known = new IdentityHashMap<>();
  private final Scope scope;
  private final Budget budget;

  Survey(Scope scope, Budget budget) {
    this.scope = scope;
    this.budget = budget;
  }

  @Override
  protected @Nullable Finding whole(Term term) {
    return term instanceof Application ? known.get(term) : ATOM;
  }

  @Override
  protected Finding combine(Application call, Finding head, List<Finding> arguments) {
    budget.build(1L + arguments.size());
    long size = head.size();
    boolean calls =
        head.calls()
            || scope.macros().containsKey(Forms.nameOf(call.head()))
            || (scope.isGlobal() && SpecialMacros.mayExpand(call));
    for (Finding argument : arguments) {
      size += argument.size();
      calls |= argument.calls();
    }
    // Nothing in a macro's definition is expanded.
    calls &= !Forms.operator(call).equals("::=");
    var finding = new Finding((int) Math.min(Integer.MAX_VALUE, size), calls);
    known.put(call, finding);
    return finding;
  }

  @Override
  protected boolean remembers(Application call, Finding finding) {
    return false;
  }
}

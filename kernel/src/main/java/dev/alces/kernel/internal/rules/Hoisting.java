package dev.alces.kernel.internal.rules;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Fold;
import io.vavr.collection.List;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Spells nested applications out as clauses, leftmost innermost. One at the root of a {@code where}
 * or of a right side stays there.
 *
 * <pre>
 * l => f([S]([T](x)))    is    l => f(z) where y := [T](x) where z := [S](y)
 * </pre>
 */
public final class Hoisting {
  private int variables;

  private Hoisting() {}

  public static Rule of(Rule rule) {
    var hoisting = new Hoisting();
    var clauses = hoisting.hoist(rule.clauses());
    Term right = hoisting.hoist(rule.right(), true, clauses);
    return hoisting.variables == 0
        ? rule
        : rule.withSides(rule.left(), right).withClauses(List.ofAll(clauses));
  }

  private java.util.List<Clause> hoist(List<Clause> clauses) {
    var hoisted = new ArrayList<Clause>();
    for (Clause clause : clauses) {
      boolean where = clause instanceof Clause.Where;
      hoisted.add(
          clause instanceof Clause.Choose choose
              ? new Clause.Choose(choose.branches().map(branch -> List.ofAll(hoist(branch))))
              : clause.map(pattern -> pattern, term -> hoist(term, where, hoisted)));
    }
    return hoisted;
  }

  private Term hoist(Term root, boolean keepRoot, java.util.List<Clause> before) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term term) {
        return term instanceof Application ? null : term;
      }

      /** Two occurrences of one application choose their results apart. */
      @Override
      protected boolean remembers(Application application, Term value) {
        return same(application, value);
      }

      @Override
      protected Term combine(Application old, Term head, java.util.List<Term> arguments) {
        boolean unchanged = same(old.head(), head);
        for (int i = 0; i < arguments.size(); i++) {
          unchanged &= same(old.argument(i), arguments.get(i));
        }
        Term term = unchanged ? old : head.apply(arguments);
        if (!Reserved.isApplication(old) || (keepRoot && same(old, root))) {
          return term;
        }
        var result = Variable.of(Reserved.BUILT_IN + variables++);
        before.add(new Clause.Where(result, term));
        return result;
      }
    }.over(root);
  }
}

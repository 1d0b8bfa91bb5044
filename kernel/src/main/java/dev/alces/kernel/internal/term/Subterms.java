package dev.alces.kernel.internal.term;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** The occurrences in a term. In a huge one, those below a shared node may be listed only once. */
public final class Subterms {
  private Subterms() {}

  /** The head of an application. Any other term is its own head. */
  public static Term headOf(Term term) {
    return term instanceof Application call ? call.head() : term;
  }

  public static io.vavr.collection.List<Term> argumentsOf(Term term) {
    return term instanceof Application call ? call.arguments() : io.vavr.collection.List.empty();
  }

  /** The term and its subterms in preorder. A head is listed unless it is a symbol. */
  public static List<Term> of(Term term) {
    var all = new ArrayList<Term>();
    var pending = new ArrayDeque<Term>();
    var revisits = new Revisits();
    pending.push(term);
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      all.add(next);
      if (next instanceof Application application && revisits.enters(application)) {
        for (int i = application.arity() - 1; i >= 0; i--) {
          pending.push(application.argument(i));
        }
        if (!(application.head() instanceof Atom)) {
          pending.push(application.head());
        }
      }
    }
    return all;
  }

  /** The occurrences of variables, from left to right. */
  public static List<Variable> variables(Term term) {
    var variables = new ArrayList<Variable>();
    for (Term subterm : of(term)) {
      if (subterm instanceof Variable variable) {
        variables.add(variable);
      }
    }
    return variables;
  }
}

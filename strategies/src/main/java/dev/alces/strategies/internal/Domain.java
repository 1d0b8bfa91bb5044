package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.search.RuleBook;
import dev.alces.kernel.internal.search.Search;
import io.vavr.control.Option;
import java.util.ArrayDeque;

/** The sort of term that a strategy takes, which a traversal must know while it runs. */
final class Domain {
  private Domain() {}

  /** Whether the two sorts are the same, or one of them is not known. */
  static boolean takes(Search search, Term strategy, Term subject) {
    Option<Sort> sort = search.book.signature.sortOf(subject);
    if (sort.isEmpty()) {
      return true;
    }
    Option<Sort> domain = of(strategy, search.book);
    return domain.isEmpty() || domain.get().equals(sort.get());
  }

  /** The strategy is well sorted, so its leftmost part with a domain decides. */
  private static Option<Sort> of(Term strategy, RuleBook book) {
    var parts = new ArrayDeque<Term>(4);
    parts.push(strategy);
    Option<Sort> domain = Option.none();
    while (domain.isEmpty() && !parts.isEmpty()) {
      Term part = parts.pop();
      Term head = Search.headOf(part);
      if (head instanceof Congruence congruence) {
        domain = book.signature.sortOf(congruence.target);
      } else if (head instanceof Constant && Operator.arityOf(part) == 1) {
        domain = book.signature.sortOf(Operator.argument(part, 0));
      } else if (head instanceof Operator operator) {
        for (int i = Operator.arityOf(part) - 1;
            i >= 0 && operator.rank != Operator.Rank.AT_ANY_SORT;
            i--) {
          if (operator.takesStrategy(i)) {
            parts.push(Operator.argument(part, i));
          }
        }
      } else {
        domain = ofRules(part, head, book);
      }
    }
    return domain;
  }

  private static Option<Sort> ofRules(Term strategy, Term head, RuleBook book) {
    Signature signature = book.signature;
    Closure closure = Closure.in(strategy);
    if (closure != null) {
      return closure.sort(signature);
    }
    Option<Sort> declared = signature.sortOf(strategy);
    if (declared.isDefined()) {
      return declared.get().from();
    }
    return head instanceof Symbol label && Reserved.isLabel(label)
        ? book.labels.domain(label, strategy instanceof Application call ? call.arity() : 0)
        : Option.none();
  }
}

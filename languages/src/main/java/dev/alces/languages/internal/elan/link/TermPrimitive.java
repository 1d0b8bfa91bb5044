package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Application;
import dev.alces.kernel.Builtin;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.elan.theory.Theory;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that work on terms of any sort: order, occurrence and replacement. */
final class TermPrimitive implements Builtin {
  private final String code;
  private final Theory theory;
  private final Map<Term, Integer> ranks = new HashMap<>();

  TermPrimitive(String code, Theory theory) {
    this.code = code;
    this.theory = theory;
    if (code.equals("termLess")) {
      for (Operator operator : theory.operators()) {
        ranks.put(operator.symbol(), ranks.size());
      }
    }
  }

  @Override
  public Option<Term> apply(io.vavr.collection.List<Term> arguments) {
    return switch (code) {
      case "termLess" -> Primitives.truth(compare(arguments.get(0), arguments.get(1)) < 0);
      case "termOccurs" -> Primitives.truth(occurs(arguments.get(0), arguments.get(1)));
      default -> Option.some(replace(arguments.get(0), arguments.get(1), arguments.get(2)));
    };
  }

  /** Heads by order of declaration, literals before them and by value; then the arguments. */
  private int compare(Term one, Term other) {
    var pending = new ArrayDeque<>(List.of(one, other));
    while (!pending.isEmpty()) {
      Term left = pending.pop();
      Term right = pending.pop();
      Term leftHead = Subterms.headOf(left);
      Term rightHead = Subterms.headOf(right);
      List<Term> lefts = Templates.arguments(left);
      List<Term> rights = Templates.arguments(right);
      int order = ranks.getOrDefault(leftHead, -1) - ranks.getOrDefault(rightHead, -1);
      order = order == 0 ? leftHead.compareTo(rightHead) : order;
      order = order == 0 ? lefts.size() - rights.size() : order;
      if (order != 0) {
        return order;
      }
      for (int i = lefts.size() - 1; i >= 0; i--) {
        pending.push(rights.get(i));
        pending.push(lefts.get(i));
      }
    }
    return 0;
  }

  private boolean occurs(Term part, Term whole) {
    return new Fold<Boolean>() {
      @Override
      protected @Nullable Boolean whole(Term term) {
        if (term.equals(part) || rest(part, term) != null) {
          return true;
        }
        return term instanceof Application ? null : Boolean.FALSE;
      }

      @Override
      protected Boolean head(Term head) {
        return false;
      }

      @Override
      protected Boolean combine(Application application, Boolean head, List<Boolean> arguments) {
        return arguments.contains(true);
      }
    }.over(whole);
  }

  /** If both terms are sums of one AC operator, and the whole has the part: its other arguments. */
  private @Nullable List<Term> rest(Term part, Term whole) {
    Operator operator = part instanceof Application ? theory.operatorOf(part) : null;
    if (operator == null
        || operator.attributes().axioms() != Operator.Axioms.ASSOCIATIVE_COMMUTATIVE
        || !operator.heads(whole)) {
      return null;
    }
    var rest = new ArrayList<>(Templates.arguments(whole));
    for (Term argument : Templates.arguments(part)) {
      if (!rest.remove(argument)) {
        return null;
      }
    }
    return rest;
  }

  private static Term replace(Term old, Term replacement, Term whole) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term term) {
        return term.equals(old) ? replacement : term instanceof Application ? null : term;
      }

      @Override
      protected Term head(Term head) {
        return head;
      }

      @Override
      protected Term combine(Application application, Term head, List<Term> arguments) {
        return Templates.rebuild(application, head, arguments);
      }
    }.over(whole);
  }
}

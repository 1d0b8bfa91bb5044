package dev.alces.kernel.internal.rules;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Matcher.Role;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Subterms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the rules that the automaton can run from those that take a search. */
public final class Patterns {
  private Patterns() {}

  /** Whether a term has a sequence variable, or a head that is no symbol. */
  public static boolean isHigherOrder(Term term) {
    for (Term subterm : Subterms.of(term)) {
      if (hasHigherOrderRoot(subterm)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasHigherOrderRoot(Term term) {
    return (term instanceof Application node && !(node.head() instanceof Symbol))
        || (term instanceof Variable variable && variable.isSequence());
  }

  /** The least free role among the heads of a pattern. */
  public static Role role(Term pattern, Matcher matcher) {
    Role least = isHigherOrder(pattern) ? Role.SPECIAL : Role.FREE;
    if (matcher == Matcher.syntactic()) {
      return least;
    }
    for (Term subterm : Subterms.of(pattern)) {
      if (subterm instanceof Application node
          && node.head() instanceof Symbol head
          && least != Role.SPECIAL) {
        Role role = Reserved.isStrategy(head) ? Role.FREE : matcher.role(head);
        least = role == Role.FREE ? least : role;
      }
    }
    return least;
  }

  /**
   * Whether a rule has at most one solution, found by syntactic matching. A labelled rule may end
   * in an application all the same.
   */
  public static boolean isDeterministic(Rule rule, Matcher matcher) {
    return leftRole(rule, matcher) == Role.FREE && hasPlainBody(rule, matcher);
  }

  /** Whether a rule is matched modulo a theory, and has at most one solution for each match. */
  public static boolean searchesOnlyItsLeftSide(Rule rule, Matcher matcher) {
    return leftRole(rule, matcher) == Role.THEORY && hasPlainBody(rule, matcher);
  }

  private static Role leftRole(Rule rule, Matcher matcher) {
    Role least = Role.FREE;
    for (Term pattern : rule.parameters().append(rule.left())) {
      Role role = role(pattern, matcher);
      least = least == Role.SPECIAL || role == Role.FREE ? least : role;
    }
    return least;
  }

  private static boolean hasPlainBody(Rule rule, Matcher matcher) {
    for (Clause clause : rule.clauses()) {
      if (clause instanceof Clause.Choose
          || (clause instanceof Clause.Where where
              && role(where.pattern(), matcher) != Role.FREE)) {
        return false;
      }
      for (Term term : clause.terms()) {
        if (!isPlain(term, 0)) {
          return false;
        }
      }
    }
    return isPlain(rule.right(), rule.label().isDefined() ? 1 : 0);
  }

  private static boolean isPlain(Term term, int from) {
    List<Term> subterms = Subterms.of(term);
    for (int i = 0; i < subterms.size(); i++) {
      if (hasHigherOrderRoot(subterms.get(i))
          || (i >= from && Reserved.isApplication(subterms.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The free top of a pattern, with one variable for all else. It matches whatever the pattern
   * does.
   */
  public static Term skeleton(Term pattern, Matcher matcher) {
    Variable any = Variable.of("_");
    if (role(pattern, matcher) == Role.SPECIAL) {
      return any;
    }
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term term) {
        if (term instanceof Application node) {
          var head = (Symbol) node.head();
          return Reserved.isStrategy(head) || matcher.role(head) == Role.FREE ? null : any;
        }
        return term instanceof Variable ? any : term;
      }

      @Override
      protected Term combine(Application old, Term head, List<Term> arguments) {
        return head.apply(arguments);
      }
    }.over(pattern);
  }
}

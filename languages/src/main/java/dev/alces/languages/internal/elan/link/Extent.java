package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.elan.theory.LabelledRule;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Reference;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.strategies.internal.Congruence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The part of a theory that is linked.
 *
 * @param rules those that act everywhere; the rules of one operator are in the order of the theory
 */
public record Extent(Collection<Operator> operators, List<Rule> rules) {
  public static Extent whole(Theory theory) {
    return new Extent(theory.operators(), theory.rules());
  }

  /**
   * All that applying a rule can use. The preprocessor asks question after question of a growing
   * theory, and each must cost only as much as it needs.
   */
  public static Extent reachedFrom(Rule template, Theory theory) {
    var search = new Search(theory);
    search.pending.add(template);
    search.addRules(theory.rulesOfNoOperator());
    while (!search.pending.isEmpty()) {
      search.visit(search.pending.remove());
    }
    for (Operator operator : search.operators.values()) {
      // What is read from a file may be any term.
      if (operator.attributes().code().startsWith("file")) {
        return whole(theory);
      }
    }
    return new Extent(search.operators.values(), search.rules);
  }

  /** As an operator on terms, it notes what they hold and leaves them as they are. */
  private static final class Search implements UnaryOperator<Term> {
    final Map<Symbol, Operator> operators = new LinkedHashMap<>();
    final List<Rule> rules = new ArrayList<>();
    final ArrayDeque<Rule> pending = new ArrayDeque<>();
    private final Theory theory;
    private final Set<LabelledRule> labelled = new HashSet<>();

    Search(Theory theory) {
      this.theory = theory;
    }

    void addRules(List<Rule> more) {
      rules.addAll(more);
      pending.addAll(more);
    }

    void visit(Rule rule) {
      note(rule.left());
      note(rule.right());
      for (Term parameter : rule.parameters()) {
        note(parameter);
      }
      for (Clause clause : rule.clauses()) {
        clause.map(this, this);
      }
    }

    @Override
    public Term apply(Term term) {
      note(term);
      return term;
    }

    private void note(Term term) {
      for (Term part : Subterms.of(term)) {
        Reference use = Reference.in(part);
        if (use == null) {
          note(
              theory.operatorOf(
                  Subterms.headOf(part) instanceof Congruence congruence
                      ? congruence.target
                      : part));
          continue;
        }
        for (Operator strategy : theory.strategiesNamed(use.name, use.subject, use.scope)) {
          note(strategy);
        }
        for (LabelledRule rule : theory.labelled(use.name, use.subject, use.scope)) {
          if (labelled.add(rule)) {
            pending.add(rule.template);
          }
        }
      }
    }

    private void note(@Nullable Operator operator) {
      if (operator != null && operators.putIfAbsent(operator.symbol(), operator) == null) {
        addRules(theory.rules(operator));
      }
    }
  }
}

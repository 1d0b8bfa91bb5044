package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.elan.theory.LabelledRule;
import dev.alces.languages.internal.elan.theory.Reference;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.internal.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a kernel term of a template. */
final class Resolution extends Fold<Term> {
  /**
   * Whether there is anything to resolve at the root of a term. In most queries there nowhere is.
   */
  static final Predicate<Term> NEEDED =
      new Predicate<>() {
        @Override
        public boolean test(Term term) {
          Term head = Subterms.headOf(term);
          return head instanceof Symbol symbol
              ? symbol.name().startsWith(Templates.MARK)
              : Reference.in(head) != null;
        }
      };

  private final Labels labels;
  private final UnaryOperator<Rule> linker;
  private final Set<LabelledRule> unfolding = new HashSet<>();

  /** The linker makes a kernel rule of a template. */
  Resolution(Labels labels, UnaryOperator<Rule> linker) {
    this.labels = labels;
    this.linker = linker;
  }

  @Override
  protected @Nullable Term whole(Term term) {
    Reference use = Reference.in(term);
    if (use != null) {
      return use.kind == Reference.Kind.PROOF ? term : labels.resolve(use);
    }
    if (!(term instanceof Application node)) {
      return term;
    }
    return Templates.has(node, Templates.BY_RULE)
        ? labels.choiceOf((Application) node.argument(0))
        : null;
  }

  @Override
  protected Term combine(Application old, Term head, List<Term> arguments) {
    Reference proof = Reference.in(head);
    if (proof != null) {
      return proof(proof, arguments);
    }
    if (head.equals(Templates.NUMERAL)) {
      return arguments.get(0);
    }
    if (!head.equals(Templates.INLINE)) {
      return Templates.rebuild(old, head, arguments);
    }
    Rule rule = Rule.of(arguments.get(1), arguments.get(2));
    for (Term condition : arguments.subList(3, arguments.size())) {
      rule = rule.when(condition);
    }
    return StrategyTerms.inline(rule, Subterms.variables(arguments.get(0)));
  }

  /** Each rule of the label becomes an inline rule that captures the strategies. */
  private Term proof(Reference use, List<Term> strategies) {
    var branches = new ArrayList<Term>();
    for (LabelledRule labelled : labels.rulesOf(use)) {
      if (!unfolding.add(labelled)) {
        throw Rejection.of(
            use.span,
            "a rule labelled " + use.name + " applies its own label to strategies",
            "declare the label with parameters");
      }
      Rule rule;
      try {
        Limit.ELAN_HEADERS.check(unfolding.size(), use.span);
        rule = linker.apply(labelled.template);
      } finally {
        unfolding.remove(labelled);
      }
      var variables = new LinkedHashSet<>(Subterms.variables(rule.left()));
      rule = Strategies.withStrategyParameters(rule, variables.toArray(new Variable[0]));
      var inline =
          (Application) StrategyTerms.inline(rule, rule.parameters().map(Variable.class::cast));
      var parts = new ArrayList<>(strategies);
      parts.add(0, inline.argument(0));
      branches.add(inline.head().apply(parts));
    }
    return branches.size() == 1 ? branches.get(0) : Vocabulary.DK.apply(branches);
  }
}

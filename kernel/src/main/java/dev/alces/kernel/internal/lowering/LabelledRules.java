package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lowers labelled rules, so that they too are matched by the automaton, and compiled. */
final class LabelledRules {
  /** Up to this many rules, trying each costs no more than an index. */
  private static final int FEW = 1;

  private final Lexicon lexicon;
  private final Expressions expressions;
  private final Matcher matcher;

  LabelledRules(Lexicon lexicon, Expressions expressions) {
    this.lexicon = lexicon;
    this.expressions = expressions;
    this.matcher = lexicon.matcher;
  }

  void lower(List<Rule> labelled) {
    Map<Lexicon.Entry, List<Rule>> byLabel = new LinkedHashMap<>();
    for (Rule rule : labelled) {
      Term head = Reserved.head(rule);
      Symbol symbol = Objects.requireNonNull(Lexicon.symbolOf(head));
      byLabel
          .computeIfAbsent(lexicon.intern(symbol, Lexicon.arityOf(head)), key -> new ArrayList<>())
          .add(rule);
    }
    for (var entry : byLabel.entrySet()) {
      List<Rule> rules = entry.getValue();
      var members = new ArrayList<RuleSet.Member>();
      for (Rule rule : rules) {
        boolean deterministic = Patterns.isDeterministic(rule, matcher);
        members.add(new RuleSet.Member(rule, deterministic ? procedure(rule) : null));
        if (!deterministic) {
          RuleBody.lower(rule, lexicon, expressions);
        }
      }
      entry.getKey().label = new RuleSet(members, rules.size() > FEW ? index(rules) : null);
    }
  }

  private Procedure procedure(Rule rule) {
    Procedure procedure = lexicon.anonymous(rule.parameters().size() + 1);
    if (Effects.reaches(rule, lexicon)) {
      procedure.markEffectful();
    }
    procedure.rows.addAll(
        new RuleRows(rule, lexicon, expressions).rows(rule.parameters().append(rule.left())));
    return closed(procedure);
  }

  private Procedure index(List<Rule> rules) {
    Procedure index = Procedure.index(rules.get(0).parameters().size() + 1);
    for (Rule rule : rules) {
      var skeletons =
          rule.parameters().append(rule.left()).map(pattern -> Patterns.skeleton(pattern, matcher));
      index.rows.add(new RuleRows(rule, lexicon, expressions).filter(skeletons));
    }
    return closed(index);
  }

  private Procedure closed(Procedure procedure) {
    procedure.rows.add(
        new Row(Row.Origin.STUCK, null, List.of(), Expr.constant(lexicon.failed.constant)));
    return procedure;
  }
}

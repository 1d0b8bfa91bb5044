package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The clauses and right side of a rule that the program's matcher must match, as a procedure of the
 * matched values. So all but the match is compiled.
 *
 * <p>The procedure gives the right side, or {@link Lexicon#failed}. That of a conditional equation
 * is wrapped in {@link Lexicon#found}, so that the search ends before it is reduced.
 */
public final class RuleBody {
  public final Procedure procedure;

  /** The variable whose value each argument is. One may serve several arguments. */
  public final List<Variable> variables;

  /** For each argument, the head with a theory that it is put directly under, if it is. */
  public final @Nullable Symbol[] parents;

  /** The head of an equation's left side, whose subject is not normal; null for a labelled rule. */
  public final @Nullable Symbol redex;

  /** Whether it is an equation without clauses, whose first match decides. */
  public final boolean certain;

  private RuleBody(Rule rule, Lexicon lexicon, Expressions expressions, boolean effectful) {
    var uses = new Uses(rule, lexicon);
    Rule renamed =
        Rule.of(rule.left(), uses.term(rule.right()))
            .withClauses(rule.clauses().map(clause -> clause.map(uses::term, uses::term)));
    List<Term> formals = List.ofAll(uses.matched.keySet());
    this.variables = List.ofAll(uses.matched.values());
    this.parents = uses.parents.toArray(new Symbol[0]);
    this.redex = rule.label().isEmpty() ? Lexicon.symbolOf(rule.left()) : null;
    this.certain = rule.label().isEmpty() && rule.clauses().isEmpty();
    // A procedure without arguments would be reduced once, and its step counted once.
    this.procedure = lexicon.anonymous(Math.max(1, formals.size()));
    if (effectful) {
      procedure.markEffectful();
    }
    for (Row row : new RuleRows(rule, lexicon, expressions).rows(formals, renamed)) {
      procedure.rows.add(
          certain || rule.label().isDefined()
              ? row
              : row.with(row.probes(), expressions.build(lexicon.found.functor, row.result())));
    }
    procedure.rows.add(
        new Row(
            Row.Origin.STUCK, null, java.util.List.of(), Expr.constant(lexicon.failed.constant)));
  }

  /** Gives the lexicon the body of a rule, if nothing but its left side takes a search. */
  static void lower(Rule rule, Lexicon lexicon, Expressions expressions) {
    if (!Patterns.searchesOnlyItsLeftSide(rule, lexicon.matcher)) {
      return;
    }
    boolean effectful = Effects.reaches(rule, lexicon);
    // An eager call under the wrapper would be no tail call.
    boolean wrapped = rule.label().isEmpty() && !rule.clauses().isEmpty();
    if (!wrapped || !(effectful || lexicon.innermost)) {
      lexicon.bodies.put(rule, new RuleBody(rule, lexicon, expressions, effectful));
    }
  }

  /**
   * Finds the uses of the left side's variables. One directly under a head with a theory gets a
   * name of its own: a part of a sum is spliced into a sum as it is, and elsewhere it is reduced.
   */
  private static final class Uses extends Fold<Term> {
    final Map<Variable, Variable> matched = new LinkedHashMap<>();
    final ArrayList<@Nullable Symbol> parents = new ArrayList<>();
    private final Set<Variable> bound = new HashSet<>();
    private final Lexicon lexicon;

    Uses(Rule rule, Lexicon lexicon) {
      this.lexicon = lexicon;
      for (Term pattern : rule.parameters().append(rule.left())) {
        bound.addAll(Subterms.variables(pattern));
      }
    }

    Term term(Term term) {
      return use(over(term), null);
    }

    @Override
    protected @Nullable Term whole(Term term) {
      return term instanceof Application ? null : term;
    }

    @Override
    protected Term combine(Application old, Term head, java.util.List<Term> arguments) {
      Symbol parent = head instanceof Symbol symbol && lexicon.hasTheory(symbol) ? symbol : null;
      var renamed = new ArrayList<Term>();
      for (Term argument : arguments) {
        renamed.add(use(argument, parent));
      }
      return head.apply(renamed);
    }

    private Term use(Term term, @Nullable Symbol parent) {
      if (!(term instanceof Variable variable) || !bound.contains(variable)) {
        return term;
      }
      Variable formal =
          parent == null
              ? variable
              : Variable.of(
                  Reserved.BUILT_IN + parent.name() + Reserved.BUILT_IN + variable.name());
      if (matched.putIfAbsent(formal, variable) == null) {
        parents.add(parent);
      }
      return formal;
    }
  }
}

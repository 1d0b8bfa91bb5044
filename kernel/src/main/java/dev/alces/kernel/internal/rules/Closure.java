package dev.alces.kernel.internal.rules;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Quotation;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.term.TermOrder;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text of an inline rule. The strategy is the term {@code rule(text, captured values...)}: the
 * text is a literal, which no equation can rewrite, and substitution reaches the values.
 */
public final class Closure implements Comparable<Closure>, Quotation {
  /** The deepest nest of inline rules that {@link #toString} writes out. */
  private static final int DEEPEST_SHOWN = 16;

  public final Rule rule;
  public final List<Variable> captured;

  /** All of the above as one term, so that rules which read the same are equal strategies. */
  private final Term identity;

  private final int hash;

  /** The number of inline rules on the longest path through this one. */
  private final int nesting;

  private Closure(Rule rule, List<Variable> captured) {
    this.rule = rule;
    this.captured = captured;
    this.identity =
        Reserved.INLINE.apply(
            Reserved.INLINE.apply(captured), rule.left(), rule.right(), encode(rule.clauses()));
    this.hash = identity.hashCode();
    int inner = 0;
    for (Term part : Subterms.of(identity)) {
      if (part instanceof Literal literal && literal.value() instanceof Closure closure) {
        inner = Math.max(inner, closure.nesting);
      }
    }
    this.nesting = inner + 1;
  }

  public static Term of(Rule source, Iterable<Variable> tested) {
    Rule rule = source.unlabelled();
    Set<Variable> captured = new LinkedHashSet<>();
    tested.forEach(captured::add);
    Set<Variable> bound = new LinkedHashSet<>(Subterms.variables(rule.left()));
    var used = new ArrayList<>(Subterms.variables(rule.right()));
    for (Clause clause : rule.clauses()) {
      clause.terms().forEach(term -> used.addAll(Subterms.variables(term)));
      patterns(clause).forEach(pattern -> bound.addAll(Subterms.variables(pattern)));
    }
    used.removeAll(bound);
    captured.addAll(used);
    var variables = List.ofAll(captured);
    return Reserved.INLINE.apply(
        List.<Term>narrow(variables).prepend(Literal.of(new Closure(rule, variables))));
  }

  /** The text of a strategy that is an inline rule; otherwise null. */
  public static @Nullable Closure in(Term strategy) {
    return strategy instanceof Application node
            && node.arity() > 0
            && node.argument(0) instanceof Literal literal
            && literal.value() instanceof Closure closure
        ? closure
        : null;
  }

  /** The patterns of a clause. */
  public static List<Term> patterns(Clause clause) {
    if (clause instanceof Clause.Choose choose) {
      return choose.branches().flatMap(branch -> branch.flatMap(Closure::patterns));
    }
    return clause instanceof Clause.Where where ? List.of(where.pattern()) : List.empty();
  }

  /** The sort of term that the rule rewrites, if one of its sides tells. */
  public Option<Sort> sort(Signature signature) {
    return signature.sortOf(rule.left()).orElse(signature.sortOf(rule.right()));
  }

  /** The values that a strategy with this text has captured. */
  public Substitution bindings(Application strategy) {
    Substitution bindings = Substitution.empty();
    int index = 1;
    for (Variable variable : captured) {
      bindings = bindings.bind(variable, strategy.argument(index++)).get();
    }
    return bindings;
  }

  public Rule instantiate(Application strategy) {
    Substitution values = bindings(strategy);
    return rule.withSides(values.apply(rule.left()), values.apply(rule.right()))
        .withClauses(rule.clauses().map(clause -> clause.map(values::apply, values::apply)));
  }

  private static Term encode(List<Clause> clauses) {
    return Reserved.INLINE.apply(
        clauses.map(
            clause ->
                Symbol.of(clause.getClass().getName())
                    .apply(
                        clause instanceof Clause.Choose choose
                            ? choose.branches().map(Closure::encode)
                            : patterns(clause).appendAll(clause.terms()))));
  }

  @Override
  public Term quoted() {
    return identity;
  }

  @Override
  public int compareTo(Closure other) {
    return TermOrder.compareApplications(identity, other.identity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Closure that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return nesting > DEEPEST_SHOWN ? "[" + nesting + " nested rules]" : "[" + rule + "]";
  }
}

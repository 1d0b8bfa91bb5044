package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Application;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.languages.internal.elan.theory.Descent;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.elan.theory.Theory;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code strategy} attribute. In an argument that stays unevaluated, each defined symbol is
 * replaced by a twin without rules. What a rule takes out of such an argument, it thaws.
 *
 * <pre>
 * from(n) => n . from(n + 1)    is    from(n) => n . from'(n +' 1)
 * tail(x . l) => l              is    tail(x . l) => thaw(l)
 * </pre>
 */
final class Freezing {
  private static final Symbol THAW = Symbol.of(Reserved.BUILT_IN + "thaw");

  private final Theory theory;
  private final Map<Symbol, Symbol> twins = new HashMap<>();
  private final Map<Term, Symbol> originals = new HashMap<>();

  Freezing(Theory theory, Extent extent) {
    this.theory = theory;
    for (Operator operator : extent.operators()) {
      if (!operator.attributes().code().isEmpty() && !operator.arguments().isEmpty()) {
        addTwin(operator.symbol());
      }
    }
    for (Rule rule : extent.rules()) {
      Operator operator = theory.operatorOf(rule.left());
      if (rule.label().isEmpty() && operator != null) {
        addTwin(operator.symbol());
      }
    }
  }

  private void addTwin(Symbol symbol) {
    Symbol twin = Symbol.of(Templates.FROZEN + symbol.name());
    twins.put(symbol, twin);
    originals.put(twin, symbol);
  }

  /** The twin of a symbol, if it has one. */
  @Nullable Symbol twin(Symbol symbol) {
    return twins.get(symbol);
  }

  void defineThaw(Program.Builder program) {
    program.builtin(THAW, 1, arguments -> Option.some(new Thawing().over(arguments.head(), false)));
  }

  Term freeze(Term query) {
    return new Translation(new HashSet<>(), false).over(query, false);
  }

  Rule freeze(Rule rule) {
    var frozen = new HashSet<Term>();
    var patterns = new Translation(frozen, true);
    var terms = new Translation(frozen, false);
    Term left = patterns.over(rule.left(), false);
    Term[] parameters =
        rule.parameters().map(p -> patterns.over(p, false)).toJavaArray(Term[]::new);
    var clauses =
        rule.clauses()
            .map(clause -> clause.map(p -> patterns.over(p, false), t -> terms.over(t, false)));
    Rule translated = rule.withSides(left, terms.over(rule.right(), false)).withClauses(clauses);
    return rule.label().isEmpty()
        ? translated
        : translated.labelled(rule.label().get(), parameters);
  }

  /** The context is whether a subterm stays unevaluated. */
  private abstract class Renaming extends Descent<Boolean> {
    abstract Term rename(Term head, boolean frozen);

    @Override
    protected Term leaf(Term term, Boolean frozen) {
      return term instanceof Symbol ? rename(term, frozen) : term;
    }

    @Override
    protected final Boolean context(Application parent, int index, Boolean frozen) {
      Symbol original = originals.get(parent.head());
      Operator operator = theory.operatorOf(original == null ? parent : original);
      return frozen || (operator != null && operator.attributes().frozen().contains(index));
    }

    @Override
    protected Term leave(Application old, List<Term> arguments, Boolean frozen) {
      return Templates.rebuild(old, rename(old.head(), frozen), arguments);
    }
  }

  private final class Translation extends Renaming {
    /** The variables whose values may hold twins. */
    private final Set<Term> variables;

    private final boolean binds;

    Translation(Set<Term> variables, boolean binds) {
      this.variables = variables;
      this.binds = binds;
    }

    @Override
    Term rename(Term head, boolean frozen) {
      Symbol twin = frozen && head instanceof Symbol symbol ? twins.get(symbol) : null;
      return twin == null ? head : twin;
    }

    @Override
    protected Term leaf(Term term, Boolean frozen) {
      if (term instanceof Variable && binds && frozen) {
        variables.add(term);
      }
      boolean thaws = !binds && !frozen && variables.contains(term);
      return thaws ? THAW.apply(term) : super.leaf(term, frozen);
    }

    @Override
    protected Term leave(Application old, List<Term> arguments, Boolean frozen) {
      return old.head().equals(Templates.TUPLE) ? old : super.leave(old, arguments, frozen);
    }
  }

  private final class Thawing extends Renaming {
    @Override
    Term rename(Term head, boolean frozen) {
      Symbol original = frozen ? null : originals.get(head);
      return original == null ? head : original;
    }
  }
}

package dev.alces.kernel.internal.search;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.RuleSet;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.sorts.Labels;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What the searches of one run have in common: the rules, each prepared when it is first used. */
public final class RuleBook {
  public final Signature signature;
  public final Labels labels;

  final Machine machine;

  private final Lexicon lexicon;
  private final @Nullable Candidates[] byTag;

  /** Weak, since a long-lived run may be given any number of inline rules. */
  private final Map<Rule, Script> scripts = new WeakHashMap<>();

  public RuleBook(Machine machine, Signature signature, Labels labels) {
    this.machine = machine;
    this.signature = signature;
    this.labels = labels;
    this.lexicon = machine.lexicon;
    this.byTag = new Candidates[lexicon.size()];
  }

  /** A search for the results of {@code [strategy](subject)}. */
  public Search apply(Term application) {
    var search = new Search(this);
    search.push(new Script.TailCall());
    search.normalize(application);
    return search;
  }

  /** A search for the values of a term that may have applications anywhere in it. */
  public Search results(Term query) {
    var search = new Search(this);
    new Script(Rule.of(query, query), lexicon.matcher, false).solve(search);
    return search;
  }

  /** {@code found(right side)} for the first solution of an equation on a call, or else failure. */
  public Node solve(Rule equation, Term call, int depth) {
    var search = new Search(this);
    script(equation, true).start(search, Substitution.empty(), call, call);
    return search.resume(machine, depth);
  }

  /** Null if the functor is no label. */
  @Nullable Candidates candidates(Functor functor) {
    if (functor.tag == Functor.UNKNOWN) {
      return null;
    }
    Candidates candidates = byTag[functor.tag];
    RuleSet label = candidates == null ? lexicon.entry(functor).label() : null;
    if (label != null) {
      candidates = new Candidates(label, this);
      byTag[functor.tag] = candidates;
    }
    return candidates;
  }

  Script script(Rule rule) {
    return script(rule, false);
  }

  private Script script(Rule rule, boolean equation) {
    Script script = scripts.get(rule);
    if (script == null || script.isEquation() != equation) {
      script = new Script(rule, lexicon.matcher, equation);
      scripts.put(rule, script);
    }
    return script;
  }
}

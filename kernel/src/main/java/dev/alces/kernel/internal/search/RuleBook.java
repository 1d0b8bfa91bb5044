package dev.alces.kernel.internal.search;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.RuleBody;
import dev.alces.kernel.internal.lowering.RuleSet;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Oracle;
import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.sorts.Labels;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What the searches of one run have in common: the rules, each prepared when it is first used. */
public final class RuleBook {
  /** What a stepwise program knows of the program that it was made from. */
  public interface Original {
    /** The first step of its default strategy; null if the term is normal. */
    Oracle.@Nullable Redex firstStep(Term term);

    /** The label that names one of its equations; null for any other rule. */
    @Nullable String nameOf(Rule rule);
  }

  public final Signature signature;
  public final Labels labels;

  public final Machine machine;

  /** Null if the run has one job. */
  public final @Nullable Crew crew;

  final Runnable pulse;

  private final Lexicon lexicon;
  private final @Nullable Original original;
  private @Nullable Functor lastSorted;
  private @Nullable Sort lastSort;
  private final @Nullable Candidates[] byTag;

  private final Map<Rule, Script> scripts = new HashMap<>();
  private final IdentityHashMap<Equations.Solve, EquationSolver> solvers = new IdentityHashMap<>();

  /** Weak, since a long-lived run may be given any number of inline rules. */
  private final Map<Rule, Script> inlineScripts = new WeakHashMap<>();

  public RuleBook(
      Machine machine,
      Signature signature,
      Labels labels,
      @Nullable Original original,
      @Nullable Crew crew) {
    this.crew = crew;
    this.original = original;
    this.machine = machine;
    this.pulse = machine::chore;
    this.signature = signature;
    this.labels = labels;
    this.lexicon = machine.lexicon;
    this.byTag = new Candidates[lexicon.size()];
  }

  public boolean isStepwise() {
    return original != null;
  }

  /** In a stepwise program, the first step of the default strategy; null if there is none. */
  public Oracle.@Nullable Redex firstStep(Term term) {
    return original == null ? null : original.firstStep(term);
  }

  /**
   * The strategy that names an equation of a stepwise program, or else that of all its equations.
   */
  public Term labelOf(@Nullable Rule equation) {
    String name = original == null || equation == null ? null : original.nameOf(equation);
    return (Term) machine.load(StrategyTerms.label(name == null ? Reserved.EQUATIONS : name));
  }

  /** The strategy that a proof cites for a rule of this label. */
  Term cite(Rule rule, Term label) {
    return original != null && original.nameOf(rule) != null ? labelOf(rule) : label;
  }

  /** A search for the results of {@code [strategy](subject)}. */
  public Search apply(Term application) {
    var search = new Search(this);
    locateAtRoot(search);
    search.push(new Script.TailCall());
    search.normalize(application);
    return search;
  }

  /** A search for the values of a term that may have applications anywhere in it. */
  public Search results(Term query) {
    var search = new Search(this);
    if (Reserved.isApplication(query)) {
      locateAtRoot(search);
    }
    Rule rule = Rule.of(Symbol.TRUE, query);
    new Script(rule, rule, lexicon.matcher, false, null).solve(search);
    return search;
  }

  /** The answer that the goal describes, or else {@link Lexicon#failed}. */
  public Node solve(Equations.Solve goal, Term call, int depth) {
    EquationSolver solver = solvers.get(goal);
    if (solver == null) {
      var scripts = new Script[goal.equations().size()];
      for (int i = 0; i < scripts.length; i++) {
        Rule rule = goal.equations().get(i);
        scripts[i] = new Script(rule, rule, lexicon.matcher, true, body(rule));
      }
      solver = new EquationSolver(this, scripts, goal.modulo());
      solvers.put(goal, solver);
    }
    return solver.solve(call, depth);
  }

  /** The rules of a strategy that is a label, with or without arguments. Any other has none. */
  public List<Rule> rulesOf(Term strategy) {
    Lexicon.Entry entry = entryOf(strategy);
    RuleSet label = entry == null ? null : entry.label();
    var rules = new ArrayList<Rule>();
    if (label != null) {
      label.members().forEach(member -> rules.add(member.rule()));
    }
    return rules;
  }

  /** Whether an equation or a theory may change the root of a term with this head and arity. */
  public boolean mayRewrite(Term term) {
    Lexicon.Entry entry = entryOf(term);
    return (entry != null && entry.definition() != null)
        || (term instanceof Application node
            && (!(node.head() instanceof Symbol head) || lexicon.hasTheory(head)));
  }

  private Lexicon.@Nullable Entry entryOf(Term term) {
    if (term instanceof Application node) {
      return node.head() instanceof Symbol head ? lexicon.find(head, node.arity()) : null;
    }
    return term instanceof Symbol symbol ? lexicon.find(symbol, Functor.BARE) : null;
  }

  /** Whether the term has this sort, or none that is known. */
  boolean mayHaveSort(Term term, Sort sort) {
    Functor functor = Functor.of(term);
    if (functor != lastSorted || (functor.owner == null && functor != Functor.WORD)) {
      lastSorted = functor;
      lastSort = signature.sortOf(term).getOrNull();
    }
    return lastSort == null || lastSort.equals(sort);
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

  /**
   * In a stepwise program its clauses are decided lazily, as those of the program's own rules are.
   */
  Script script(Closure inline) {
    Script script = inlineScripts.get(inline.rule);
    if (script == null) {

      script =
          new Script(
              inline.rule,
              isStepwise() ? Reserved.decidedLazily(inline.rule) : inline.rule,
              lexicon.matcher,
              false,
              null);
      inlineScripts.put(inline.rule, script);
    }
    return script;
  }

  /** A rule that is not cited is named in no trace and no stop. */
  Script script(Rule rule, boolean cited) {
    Script script = scripts.get(rule);
    if (script == null) {
      script = new Script(cited ? rule : null, rule, lexicon.matcher, false, body(rule));
      scripts.put(rule, script);
    }
    return script;
  }

  private @Nullable RuleBody body(Rule rule) {
    return machine.isWatched() ? null : lexicon.body(rule);
  }

  private void locateAtRoot(Search search) {
    if (machine.tracer != null && machine.tracer.wantsPositions()) {
      search.whereabouts = new Whereabouts(Path.ROOT, null);
    }
  }
}

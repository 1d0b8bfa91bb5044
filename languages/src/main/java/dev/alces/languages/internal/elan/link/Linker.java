package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Matcher;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.mixfix.Printer;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.LabelledRule;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Reference;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Rejection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The kernel program of a theory as it stands, and the terms and the printer that go with it. That
 * of a finished theory is safe to share between threads.
 */
public final class Linker implements UnaryOperator<Rule> {
  final Theory theory;
  final Extent extent;
  final boolean finished;
  final ElanModule scope;
  private final Matcher matcher;
  private final Labels labels;
  private final Resolution resolution;
  private final @Nullable Freezing freezing;
  private final Map<Rule, Rule> linked = new HashMap<>();
  private final Printer printer;
  private @Nullable Program program;
  private int setsInProgram;

  /**
   * Prepares the program.
   *
   * @param scope the module in which queries are written
   * @param finished whether every module has been read, so that every name must mean something
   * @throws Rejection if one does not
   */
  public Linker(Theory theory, Extent extent, ElanModule scope, boolean finished) {
    this.theory = theory;
    this.extent = extent;
    this.finished = finished;
    this.scope = scope;
    this.matcher = Matchers.of(extent);
    this.labels = new Labels(theory, matcher, finished);
    this.resolution = new Resolution(labels, this);
    this.printer = new Printer(new Syntax(this));
    boolean lazy = false;
    for (Operator operator : extent.operators()) {
      lazy |= !operator.attributes().frozen().isEmpty();
    }
    this.freezing = lazy ? new Freezing(theory, extent) : null;
    if (finished) {
      labels.offer(scope);
      for (Reference use : theory.references()) {
        labels.strategyOf(use);
      }
    }
  }

  public Printer printer() {
    return printer;
  }

  Matcher matcher() {
    return matcher;
  }

  /** The kernel term of a template. */
  public Term link(Term template) {
    Term term = freezing == null ? template : freezing.freeze(template);
    return Templates.holds(term, Resolution.NEEDED) ? resolve(term) : term;
  }

  private synchronized Term resolve(Term template) {
    return resolution.over(template);
  }

  /** The kernel rule of a template. */
  @Override
  public synchronized Rule apply(Rule template) {
    Rule rule = linked.get(template);
    if (rule == null) {
      rule = freezing == null ? template : freezing.freeze(template);
      UnaryOperator<Term> resolve = resolution::over;
      rule = rule.withSides(resolve.apply(rule.left()), resolve.apply(rule.right()));
      rule = rule.withClauses(rule.clauses().map(clause -> clause.map(resolve, resolve)));
      if (!rule.parameters().isEmpty()) {
        rule = rule.labelled(rule.label().get(), parameters(rule.parameters().map(resolve)));
      }
      linked.put(template, rule);
    }
    return rule;
  }

  private static Term[] parameters(io.vavr.collection.List<Term> parameters) {
    return parameters.toJavaList().toArray(new Term[0]);
  }

  /**
   * The program, with the labels of all that has been linked.
   *
   * @throws Rejection if the kernel finds a fault in it
   */
  public synchronized Program program() {
    if (program != null && setsInProgram == labels.sets.size()) {
      return program;
    }
    Program.Builder builder = theory.host == null ? Program.builder() : theory.host.stepwise();
    for (Rule template : extent.rules()) {
      builder.rules(Matchers.extended(apply(template), theory, matcher));
    }
    // Linking a rule may add a set.
    for (int i = 0; i < labels.sets.size(); i++) {
      Labels.RuleSet set = labels.sets.get(i);
      for (LabelledRule labelled : set.rules()) {
        Rule rule = apply(labelled.template);
        builder.rule(rule.labelled(set.name(), parameters(rule.parameters())));
      }
    }
    if (theory.sorts.someStrategyChangesSort()) {
      builder.rule(Templates.CAST.apply(Variable.of("x")), Variable.of("x"));
    }
    if (freezing != null) {
      freezing.defineThaw(builder);
    }
    Primitives.define(this, builder);
    var built =
        builder.signature(Signatures.of(theory, extent, labels, freezing)).matcher(matcher).build();
    if (built.isLeft()) {
      throw new Rejection(built.getLeft());
    }
    program = built.get();
    setsInProgram = labels.sets.size();
    return built.get();
  }
}

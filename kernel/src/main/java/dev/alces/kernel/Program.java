package dev.alces.kernel;

import dev.alces.kernel.internal.lowering.EquationHolder;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.sorts.Labels;
import dev.alces.kernel.internal.sorts.Type;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A signature with rules. A program is immutable, and any number of threads may run it at once.
 *
 * <pre>{@code
 * Symbol zero = Symbol.of("zero"), s = Symbol.of("s"), plus = Symbol.of("plus");
 * Variable x = Variable.of("x"), y = Variable.of("y");
 * Program peano =
 *     Program.builder()
 *         .rule(plus.apply(zero, y), y)
 *         .rule(plus.apply(s.apply(x), y), s.apply(plus.apply(x, y)))
 *         .build()
 *         .get();
 * Term two = peano.run().normalize(plus.apply(s.apply(zero), s.apply(zero))).get();
 * }</pre>
 */
public final class Program extends EquationHolder {
  private final List<Rule> rules;
  private final Equations equations;
  private final Labels labels;
  private final Map<java.util.List<Object>, Evaluator> evaluators = new HashMap<>();

  private Program(List<Rule> rules, Equations equations, Labels labels) {
    super(equations);
    this.rules = rules;
    this.equations = equations;
    this.labels = labels;
  }

  /** Starts a program whose signature is {@linkplain Signature#open open}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that holds all of this program, to add to. */
  public Builder toBuilder() {
    var builder = new Builder().signature(signature()).matcher(matcher()).rules(rules);
    equations.classes().forEach(included -> builder.classes.put(included.equations(), included));
    equations.externals().forEach(builder::define);
    builder.unordered = equations.unordered();
    return builder;
  }

  public Signature signature() {
    return equations.signature();
  }

  /** The rules, with and without labels, in the order in which they are tried. */
  public List<Rule> rules() {
    return rules;
  }

  public Matcher matcher() {
    return equations.matcher();
  }

  /** The predefined equations that the program includes. */
  public List<EquationClass> equationClasses() {
    return List.ofAll(equations.classes()).map(Equations.Included::equations);
  }

  /** The first misuse of a symbol, a label or a sort in a term, which may be a strategy. */
  public Option<Diagnostic> check(Term term) {
    return new RuleCheck(signature(), labels, matcher()).fault(term, Type.unknown());
  }

  /**
   * This program with its equations applied only where a strategy asks for them, one step at a time
   * or all the way. Equations that are added to the builder normalise as usual.
   */
  public Builder stepwise() {
    return Stepwise.of(this, equations);
  }

  /** The program that this one is the stepwise form of, if it is. */
  Equations.@Nullable Delegate original() {
    for (Equations.External external : equations.externals()) {
      if (external instanceof Equations.Delegate delegate) {
        return delegate;
      }
    }
    return null;
  }

  Labels labels() {
    return labels;
  }

  /** Starts a run without limits. */
  public Run run() {
    return run(RunOptions.defaults());
  }

  public Run run(RunOptions options) {
    return new Run(this, new Primitives(this, options, null));
  }

  /**
   * Where the equations break Hoffmann and O'Donnell's five restrictions. If they break none,
   * normal forms are unique and lazy evaluation finds every one. Otherwise the program still runs.
   *
   * @param printer writes the terms that show a conflict
   */
  public List<Diagnostic> violations(Function<Term, String> printer) {
    return List.ofAll(evaluator(RunOptions.defaults()).restrictions().violations(true, printer));
  }

  /**
   * The {@linkplain #violations violations} that can make normal forms depend on the order of the
   * equations: a repeated variable, a condition, or an overlap whose two right sides differ. An
   * {@linkplain Builder#unordered unordered} program without any finds every normal form.
   */
  public List<Diagnostic> overlaps(Function<Term, String> printer) {
    return List.ofAll(evaluator(RunOptions.defaults()).restrictions().violations(false, printer));
  }

  /** How lazy evaluation looks at the arguments of each defined symbol, and why. */
  public List<Classification> classify(Function<Term, String> printer) {
    return evaluator(RunOptions.defaults()).orders().classify(printer);
  }

  synchronized Evaluator evaluator(RunOptions options) {
    var key = new ArrayList<Object>();
    key.add(options.evaluation());
    for (Symbol symbol : options.memo()) {
      key.add(symbol);
    }
    Evaluator evaluator = evaluators.get(key);
    if (evaluator == null) {
      evaluator = new Evaluator(equations, options.evaluation(), options.memo());
      evaluators.put(key, evaluator);
    }
    return evaluator;
  }

  /** Collects the parts of a program. */
  public static final class Builder {
    private final ArrayList<Rule> rules = new ArrayList<>();
    private final Map<EquationClass, Equations.Included> classes =
        new EnumMap<>(EquationClass.class);
    private final Map<String, Equations.External> functions = new LinkedHashMap<>();
    private Signature signature = Signature.open();
    private Matcher matcher = Matcher.syntactic();
    private boolean unordered;

    private Builder() {}

    /** The signature against which the rules are checked. */
    public Builder signature(Signature symbols) {
      signature = symbols;
      return this;
    }

    /** The matcher for patterns whose heads are not all free. */
    public Builder matcher(Matcher theory) {
      matcher = theory;
      return this;
    }

    /**
     * Makes the equations a set, whose order means nothing. The arguments of a symbol are then
     * looked at in an order that reduces only what is needed or, if there is none, side by side.
     * Without this, equations are tried in turn. So they are for a symbol that has an {@linkplain
     * Program#overlaps overlap}.
     */
    public Builder unordered() {
      unordered = true;
      return this;
    }

    /** Adds the equation {@code left = right}. */
    public Builder rule(Term left, Term right) {
      return rule(Rule.of(left, right));
    }

    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    public Builder rules(Iterable<Rule> more) {
      for (Rule rule : more) {
        rules.add(rule);
      }
      return this;
    }

    /** Adds predefined equations, which are tried after the program's own. */
    public Builder include(EquationClass... predefined) {
      for (EquationClass equations : predefined) {
        classes.putIfAbsent(equations, Equations.Included.of(equations, Option.none()));
      }
      return this;
    }

    /** Adds predefined equations, with the place that diagnostics cite for them. */
    public Builder include(EquationClass equations, Span at) {
      classes.putIfAbsent(equations, Equations.Included.of(equations, Option.some(at)));
      return this;
    }

    /** Defines a symbol by a pure Java function, whose calls may be shared, or dropped unneeded. */
    public Builder builtin(Symbol symbol, int arity, Builtin function) {
      return define(new Equations.Function(symbol, arity, function, false));
    }

    /**
     * Defines a symbol by a Java function with effects. Every call that can reach it is evaluated
     * when it is built, leftmost innermost, and no two calls are shared.
     */
    public Builder effect(Symbol symbol, int arity, Builtin function) {
      return define(new Equations.Function(symbol, arity, function, true));
    }

    Builder define(Equations.External function) {
      if (function.arity() < 0) {
        throw new IllegalArgumentException("negative arity for " + function.symbol());
      }
      functions.put(function.arity() + "/" + function.symbol().name(), function);
      return this;
    }

    /**
     * The program, for rules that are written in Java and so ought to be right.
     *
     * @throws IllegalArgumentException with the diagnostics of {@link #build}
     */
    public Program buildOrThrow() {
      return build().getOrElseThrow(faults -> new IllegalArgumentException(faults.mkString("\n")));
    }

    /** The program, or what is wrong with it. */
    public Either<List<Diagnostic>, Program> build() {
      var faults = new ArrayList<Diagnostic>();
      var unlabelled = new ArrayList<Rule>();
      var labelled = new ArrayList<Rule>();
      var labels = new Labels(rules, signature);
      for (Rule rule : rules) {
        Option<Diagnostic> fault = new RuleCheck(signature, labels, matcher).fault(rule);
        if (fault.isDefined()) {
          faults.add(fault.get());
        } else {
          (rule.label().isEmpty() ? unlabelled : labelled).add(rule);
        }
      }
      for (Equations.Included included : classes.values()) {
        DefinitionCheck.fault(included, signature).forEach(faults::add);
        DefinitionCheck.theory(included.equations().symbol(), matcher).forEach(faults::add);
      }
      for (Equations.External function : functions.values()) {
        DefinitionCheck.fault(function, signature).forEach(faults::add);
        DefinitionCheck.theory(function.symbol(), matcher).forEach(faults::add);
      }
      if (!faults.isEmpty()) {
        return Either.left(List.ofAll(faults));
      }
      var equations =
          new Equations(
              signature,
              matcher,
              unlabelled,
              labelled,
              new ArrayList<>(classes.values()),
              new ArrayList<>(functions.values()),
              unordered);
      return Either.right(new Program(List.ofAll(rules), equations, labels));
    }
  }
}

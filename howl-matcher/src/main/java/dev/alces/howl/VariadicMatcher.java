package dev.alces.howl;

import dev.alces.howl.internal.match.Matching;
import dev.alces.howl.internal.pattern.Extension;
import dev.alces.howl.internal.pattern.Form;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.FixedTheory;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Functor;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Matching under Flat and Orderless heads. It is immutable, and safe to share between threads.
 *
 * <pre>{@code
 * var matcher = VariadicMatcher.builder().head(plus, FLAT, ORDERLESS, ONE_IDENTITY).build();
 * matcher.matches(plus.apply(x, y), plus.apply(a, b, c), Substitution.empty());
 * // x = a, b, c, a + b, a + c, b + c
 * }</pre>
 *
 * <p>A pattern is a term. A {@link Variable} in it stands for one term, a head included, and under
 * a Flat head for one or more arguments, wrapped in the head; its sort is not tested. A {@linkplain
 * Variable#sequence sequence variable} stands for any number of arguments. With such variables
 * alone, each match is found once.
 *
 * <p>The pattern forms of the Wolfram Language are read too: {@code Blank}, {@code BlankSequence},
 * {@code BlankNullSequence}, {@code Pattern}, {@code Condition}, {@code PatternTest}, {@code
 * Alternatives}, {@code Except}, {@code Repeated}, {@code RepeatedNull}, {@code PatternSequence},
 * {@code Optional}, {@code HoldPattern}, {@code Verbatim}, {@code Longest} and {@code Shortest}.
 * The name in a {@code Pattern} is a variable, or a symbol that stands for the variable of its
 * name.
 */
public final class VariadicMatcher implements Matcher {
  /** The prepared patterns are forgotten when there are more than this. */
  private static final int REMEMBERED = 1 << 16;

  private final Theory theory;
  private final Predicate<Term> tests;
  private final Map<Term, Matching> prepared = new ConcurrentHashMap<>();

  private VariadicMatcher(Theory theory, Predicate<Term> tests) {
    this.theory = theory;
    this.tests = tests;
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Iterator<Substitution> matches(Term pattern, Term subject, Substitution bound) {
    return matches(pattern, subject, bound, () -> {});
  }

  @Override
  public Iterator<Substitution> matches(
      Term pattern, Term subject, Substitution bound, Runnable pulse) {
    return matching(pattern).substitutions(subject, bound, pulse);
  }

  @Override
  public PreparedPattern prepare(Term pattern, io.vavr.collection.List<Variable> variables) {
    return matching(pattern).projection(variables);
  }

  private Matching matching(Term pattern) {
    Matching ready = prepared.get(pattern);
    if (ready == null) {
      ready = new Matching(pattern, theory, tests, true);
      if (prepared.size() > REMEMBERED) {
        prepared.clear();
      }
      prepared.put(pattern, ready);
    }
    return ready;
  }

  /**
   * The term with its Flat heads flattened, and the arguments of its Orderless heads in the order
   * of {@link Term#compareTo}. Parts that came from this method, or that a match has taken from
   * such a term, are not visited again.
   */
  @Override
  public Term canonical(Term term) {
    return theory.canonical(term);
  }

  @Override
  public Role role(Symbol head) {
    if (theory.hasPatternForms() && Form.isHead(head)) {
      return Role.SPECIAL;
    }
    int unfree = Attributes.EQUATIONAL | (theory.hasPatternForms() ? Attributes.ONE_IDENTITY : 0);
    return (theory.attributes(head) & unfree) == 0 ? Role.FREE : Role.THEORY;
  }

  /** The new node keeps the functor of the old, so the evaluator takes it as it is. */
  @Override
  public Application arrange(Application application) {
    return theory.apply(Functor.of(application), Rope.copyOfArguments(application));
  }

  /**
   * The rule, and after it the rules that apply it to a part of a Flat term: to some of the
   * arguments if the head is Orderless too, and otherwise to neighbours. For {@code f(a, b) => c}
   * under both attributes, the one further rule is {@code f(f(a, b), rest) => f(c, rest)}. An
   * equation such as {@code f(a, x) => x} needs none, since x takes the rest.
   */
  public io.vavr.collection.List<Rule> extend(Rule rule) {
    return extend(rule, Extension.BEFORE, Extension.AFTER);
  }

  /** As {@link #extend(Rule)}, for a program with sorts: the new variables have the given one. */
  public io.vavr.collection.List<Rule> extend(Rule rule, Sort sort) {
    return extend(
        rule,
        Variable.of(Extension.BEFORE.name(), sort),
        Variable.of(Extension.AFTER.name(), sort));
  }

  private io.vavr.collection.List<Rule> extend(Rule rule, Variable before, Variable after) {
    var rules = io.vavr.collection.List.of(rule);
    if (rule.label().isEmpty()
        && rule.clauses().isEmpty()
        && Extension.absorbs(rule.left(), theory)) {
      return rules;
    }
    for (Extension extension : Extension.of(rule.left(), theory)) {
      rules =
          rules.append(
              rule.withSides(
                  extension.widen(rule.left(), before, after, theory),
                  extension.around(rule.right(), before, after)));
    }
    return rules;
  }

  /** Collects the attributes of heads. A head that is not mentioned is free. */
  public static final class Builder {
    private final Map<String, Integer> attributes = new HashMap<>();
    private final Map<String, Term> defaults = new HashMap<>();
    private boolean patternForms = true;
    private Predicate<Term> tests = new Truth();

    private Builder() {}

    /**
     * Adds attributes to a head. An associative and commutative operator is Flat, Orderless and
     * OneIdentity; a commutative one is Orderless.
     */
    public Builder head(Symbol head, Attribute... added) {
      attributes.put(head.name(), attributes.getOrDefault(head.name(), 0) | Attributes.of(added));
      return this;
    }

    /** The value that {@code Optional(p)} takes when it is omitted under this head. */
    public Builder defaultValue(Symbol head, Term value) {
      defaults.put(head.name(), value);
      return this;
    }

    /**
     * Decides each {@code Condition} and {@code PatternTest}, given with the values put in. Without
     * it, only the symbols {@code True} and {@code true} hold.
     */
    public Builder tests(Predicate<Term> holds) {
      tests = holds;
      return this;
    }

    /** Makes {@code Blank}, {@code Pattern} and the other pattern forms ordinary heads. */
    public Builder variablesOnly() {
      patternForms = false;
      return this;
    }

    public VariadicMatcher build() {
      return new VariadicMatcher(new FixedTheory(attributes, defaults, patternForms), tests);
    }
  }

  private static final class Truth implements Predicate<Term> {
    @Override
    public boolean test(Term term) {
      return Terms.is(term, Names.TRUE) || Terms.is(term, Symbol.TRUE);
    }
  }
}

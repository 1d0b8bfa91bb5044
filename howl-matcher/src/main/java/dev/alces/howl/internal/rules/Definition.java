package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.match.Skeleton;
import dev.alces.howl.internal.pattern.Extension;
import dev.alces.howl.internal.pattern.Form;
import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.machine.Meter;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link Rule} as the evaluator tries it. */
public final class Definition {
  /** Heads a condition that is the last expression of a scope on a right side. */
  public static final Symbol GUARD = Symbol.of("RuleCondition");

  /** The value of a right side whose guard has failed. */
  public static final Term REFUSED = Literal.of(Refusal.REFUSED);

  private enum Refusal {
    REFUSED
  }

  public final Rule rule;

  /** The left side, with the conditions of the right side. */
  public final Term left;

  public final Term right;

  /** Whether only the evaluation of the right side tells if the rule applies. */
  public final boolean guarded;

  /** Whether it is found by equality, in a table, and needs no matching. */
  boolean exact;

  final Definition[] alone = {this};

  private @Nullable Term guardTest;
  private @Nullable Object version;
  private List<Extension> extensions = List.of();
  private @Nullable Variant[] variants = {};

  /** The left side as it covers the whole of a term, or a part. */
  public final class Variant {
    public final Prepared prepared;
    public final @Nullable Extension extension;

    /** Whether it is matched without a {@link Search}. */
    public final boolean direct;

    private final @Nullable Code[] conditions;
    private @Nullable Code body;

    private Variant(Prepared prepared, @Nullable Extension extension) {
      this.prepared = prepared;
      this.extension = extension;
      this.direct = Skeleton.covers(prepared.pattern());
      this.conditions = new Code[prepared.conditions().size()];
    }

    public Code body(Meter meter) {
      if (body == null) {
        body = Template.ofRule(right, prepared.names(), meter);
      }
      return body;
    }

    public Code condition(int index, Meter meter) {
      Code code = conditions[index];
      if (code == null) {
        code = Template.ofRule(prepared.conditions().get(index), prepared.names(), meter);
        conditions[index] = code;
      }
      return code;
    }
  }

  public Definition(Rule rule) {
    this.rule = rule;
    Term pattern = rule.left();
    Term body = withClauses(rule);
    for (var c = condition(body); c != null; c = condition(body)) {
      pattern = Expression.of(Names.CONDITION, pattern, c.argument(1));
      body = c.argument(0);
    }
    this.left = pattern;
    this.right = withGuard(body);
    this.guarded = guardTest != null;
  }

  private static @Nullable Application condition(Term term) {
    return Terms.as(term, Names.CONDITION, 2);
  }

  /** The right side, with the rule's clauses as conditions and inner replacements. */
  private static Term withClauses(Rule rule) {
    Term body = rule.right();
    for (Clause clause : rule.clauses().reverse()) {
      if (clause instanceof Clause.Where where) {
        Term cases =
            Names.LIST.apply(
                Names.RULE_DELAYED.apply(where.pattern(), body),
                Names.RULE_DELAYED.apply(Names.BLANK.apply(), REFUSED));
        Term choice = Symbol.of("Replace").apply(where.term(), cases);
        body = Names.WITH.apply(Names.LIST.apply(), Names.CONDITION.apply(choice, Names.TRUE));
      } else {
        Term other =
            Terms.is(clause.terms().last(), Symbol.TRUE) ? Names.TRUE : clause.terms().last();
        Symbol test = Symbol.of(clause instanceof Clause.Equal ? "SameQ" : "UnsameQ");
        body = Names.CONDITION.apply(body, test.apply(clause.terms().head(), other));
      }
    }
    return body;
  }

  /** The body, with a {@link #GUARD} for a condition at the end of its scopes. */
  private Term withGuard(Term body) {
    var around = new ArrayDeque<Application>();
    Term last = body;
    while (last instanceof Application outer && outer.arity() > 0 && passesOn(outer, around)) {
      around.push(outer);
      last = outer.argument(outer.arity() - 1);
    }
    Application condition = condition(last);
    if (condition == null) {
      return body;
    }
    guardTest = condition.argument(1);
    Term result = Expression.of(GUARD, Rope.argumentsOf(condition));
    for (Application outer : around) {
      result = Expression.of(outer.head(), Rope.argumentsOf(outer).with(outer.arity() - 1, result));
    }
    return result;
  }

  private static boolean passesOn(Application term, ArrayDeque<Application> around) {
    return switch (Terms.headName(term)) {
      case "Module", "With", "Block", "Let" -> term.arity() == 2;
      case "CompoundExpression" -> !around.isEmpty();
      default -> false;
    };
  }

  public boolean isExact() {
    return exact;
  }

  /** The left side for the whole at index 0, then its extensions, and then null. */
  public @Nullable Variant variant(int index, Patterns patterns) {
    if (version != patterns.version()) {
      extensions = Extension.of(left, patterns.theory());
      variants = new Variant[extensions.size() + 1];
      version = patterns.version();
    }
    if (index < variants.length && variants[index] == null) {
      Extension extension = index == 0 ? null : extensions.get(index - 1);
      Term pattern =
          extension == null
              ? left
              : extension.widen(left, Extension.BEFORE, Extension.AFTER, patterns.theory());
      variants[index] = new Variant(patterns.prepare(pattern), extension);
    }
    return index < variants.length ? variants[index] : null;
  }

  public Prepared prepared(Patterns patterns) {
    return Objects.requireNonNull(variant(0, patterns)).prepared;
  }

  /** The left side and the conditions, with the names numbered. A redefinition has the same. */
  Term signature(Patterns patterns) {
    List<Term> names = prepared(patterns).names();
    var numbered = new HashMap<Term, Term>();
    for (Term name : names) {
      numbered.put(name, Variable.of("#" + numbered.size()));
    }
    Term held = left;
    for (var in = Terms.as(held, Names.HOLD_PATTERN, 1); in != null; ) {
      held = in.argument(0);
      in = Terms.as(held, Names.HOLD_PATTERN, 1);
    }
    return Terms.mapLeaves(
        Expression.of(Names.LIST, held, guardTest == null ? Names.TRUE : guardTest),
        leaf -> Form.isName(leaf) ? numbered.getOrDefault(leaf, leaf) : leaf);
  }
}

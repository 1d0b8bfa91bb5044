package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.match.Search;
import dev.alces.howl.internal.match.Skeleton;
import dev.alces.howl.internal.pattern.Extension;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tries rules on one term, in order and each in every way, and has the machine evaluate their
 * conditions. After a result, {@link #next} goes on to the one after it.
 */
public abstract class Rewriting implements Continuation {
  /** What the rules are tried for. */
  public enum Purpose {
    /** To evaluate the term. A rule may cover part of a Flat term. */
    DEFINITION,
    /** To replace the term, or part of a Flat one. */
    PART,
    /** To replace the whole term. */
    WHOLE,
    /** To learn whether the whole term matches. No rule fires. */
    TEST
  }

  private static final Term[] NO_SLOTS = {};

  protected final Machine machine;
  private final Definition[] rules;
  private final Term subject;
  private final Purpose purpose;
  private int rule;
  private int variants;
  private Definition.@Nullable Variant variant;
  private @Nullable Search search;
  private @Nullable Rule fired;
  private @Nullable Term[] slots = NO_SLOTS;
  private boolean asked;

  /** Whether the awaited value is that of a guarded right side, and not of a condition. */
  private boolean awaitsBody;

  protected Rewriting(Machine machine, Definition[] rules, Term subject, Purpose purpose) {
    this.machine = machine;
    this.rules = rules;
    this.subject = subject;
    this.purpose = purpose;
  }

  /** A rule applies, and its result is the instance of the code. Returns to the machine. */
  protected abstract Term found(Code result, @Nullable Term[] slots);

  /** No rule applies in any further way. Returns to the machine. */
  protected abstract Term exhausted();

  final boolean hasAsked() {
    return asked;
  }

  /** Returns to the machine. */
  public final Term next() {
    SymbolTable symbols = machine.symbols;
    while (rule < rules.length) {
      Definition definition = rules[rule];
      if (search != null) {
        Search.Status status = search.advance();
        if (status == Search.Status.ASKING) {
          return ask(search);
        }
        if (status == Search.Status.EXHAUSTED) {
          search = null;
        } else if (coversSomething()) {
          return fire(definition);
        }
      } else if (definition.isExact()) {
        variant = null;
        rule++;
        return fire(definition);
      } else {
        boolean mayExtend = purpose == Purpose.DEFINITION || purpose == Purpose.PART;
        variant =
            variants == 0 || mayExtend ? definition.variant(variants++, symbols.patterns) : null;
        if (variant == null) {
          rule++;
          variants = 0;
          continue;
        }
        Pattern pattern = variant.prepared.pattern();
        slots = new Term[variant.prepared.names().size()];
        if (variant.direct) {
          if (Skeleton.match(pattern, subject, slots, symbols)) {
            return fire(definition);
          }
        } else if (pattern.head == null || Terms.hasHead(subject, pattern.head)) {
          search = new Search(pattern, subject, slots, symbols);
        }
      }
    }
    return exhausted();
  }

  private Term ask(Search asking) {
    await(false);
    return asking.condition() == Search.NO_CONDITION
        ? machine.eval(asking.test())
        : machine.eval(
            Objects.requireNonNull(variant).condition(asking.condition(), machine.meter), slots);
  }

  private void await(boolean body) {
    awaitsBody = body;
    asked = true;
    machine.push(this);
    machine.symbols.conditions += purpose == Purpose.DEFINITION ? 1 : 0;
    if (!body && purpose == Purpose.DEFINITION) {
      // As in the kernel, a left side that matches is a step, whether or not its condition holds.
      machine.meter.charge(rules[rule].rule);
    }
    machine.activate(body);
  }

  @Override
  public final void abandon() {
    machine.symbols.conditions -= purpose == Purpose.DEFINITION ? 1 : 0;
  }

  @Override
  public final Term resume(Term value) {
    abandon();
    if (!awaitsBody) {
      Objects.requireNonNull(search).answer(Terms.is(value, Names.TRUE));
      return next();
    }
    return TermOrder.same(value, Definition.REFUSED) ? next() : deliver(new Code.Constant(value));
  }

  private Term fire(Definition definition) {
    if (purpose != Purpose.TEST) {
      machine.fire(definition.rule);
      fired = definition.rule;
    }
    Code body = variant == null ? new Code.Constant(definition.right) : variant.body(machine.meter);
    if (!definition.guarded) {
      return deliver(body);
    }
    await(true);
    return machine.eval(body, slots);
  }

  /** Puts the result in the place of what was covered. */
  private Term deliver(Code result) {
    Extension extension = variant == null ? null : variant.extension;
    if (extension == null) {
      return applied(result);
    }
    Rope before = remainder(Extension.BEFORE);
    Rope all =
        before.insert(before.size(), result.instantiate(slots)).concat(remainder(Extension.AFTER));
    Object others = machine.symbols.stampOfPart((Application) subject);
    boolean held = (machine.symbols.attributes(extension.head()) & Attributes.HOLDING) != 0;
    Object stamp = others == null || held ? null : new Epoch.Patched(before.size(), others);
    return applied(new Code.Constant(Expression.of(extension.head(), all).stamped(stamp)));
  }

  private Term applied(Code result) {
    if (machine.watcher != null && fired != null) {
      machine.watcher.applied(fired, subject, result, slots);
    }
    return found(result, slots);
  }

  private Rope remainder(Variable side) {
    int slot = Objects.requireNonNull(variant).prepared.names().indexOf(side);
    Term value = slot < 0 ? null : slots[slot];
    if (value == null) {
      return Rope.EMPTY;
    }
    return value instanceof Application group && Terms.equal(group.head(), Terms.headOf(subject))
        ? Rope.argumentsOf(group)
        : Rope.of(value);
  }

  /** False for a part of no arguments, which could be replaced for ever. */
  private boolean coversSomething() {
    if (variant == null || variant.extension == null) {
      return true;
    }
    int left = remainder(Extension.BEFORE).size() + remainder(Extension.AFTER).size();
    return subject instanceof Application whole
        && Terms.hasHead(whole, variant.extension.head())
        && left < machine.symbols.argumentsOf(whole, Attributes.FLAT).size();
  }
}

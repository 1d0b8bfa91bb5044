package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import dev.alces.kernel.internal.term.Word;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The first half of the evaluation sequence for {@code h[e1, ..., en]}: the head; the arguments
 * that are not held; {@code Sequence} and {@code Unevaluated}; Listable, Flat and Orderless. A
 * {@link Dispatch} is the second half.
 */
final class Step implements Continuation {
  private static final int START = -2;
  private static final int HEAD = -1;

  /**
   * A term with more arguments is worth a look at the limits, and is not copied if it can be
   * helped.
   */
  private static final int WIDE = 64;

  /** It is copied once more than one argument in so many has needed evaluating. */
  private static final int SPARSE = 16;

  private static final Term[] NONE = {};
  static final Entry NO_ENTRY = new Entry();

  final Machine machine;

  /** The application is either a term, or code with the values of its holes. */
  final @Nullable Application source;

  private final Code.@Nullable Apply code;
  private final @Nullable Term[] values;

  /** A stamp is given only if this is still the epoch at the end. */
  final Epoch epoch;

  private int next = START;
  private boolean partsOnly;

  /** Whether an argument is known to differ from that of the source. */
  boolean changed;

  Term head = Names.NULL;

  /** That of the head, or a blank one if the head is no symbol. */
  Entry entry = NO_ENTRY;

  Term[] arguments = NONE;

  /** The arguments with their {@code Unevaluated} wrappers, if they had any. */
  Term @Nullable [] wrapped;

  Step(Machine machine, Application source) {
    this(machine, source, null, NONE);
  }

  Step(Machine machine, Code.Apply code, @Nullable Term[] values) {
    this(machine, null, code, values);
  }

  private Step(
      Machine machine,
      @Nullable Application source,
      Code.@Nullable Apply code,
      @Nullable Term[] values) {
    this.machine = machine;
    this.source = source;
    this.code = code;
    this.values = values;
    this.epoch = machine.symbols.epoch;
  }

  Step partsOnly() {
    partsOnly = true;
    return this;
  }

  @Override
  public Term resume(Term value) {
    if (next >= 0) {
      arguments[next++] = value;
      return evaluateArguments();
    }
    if (next == HEAD) {
      return begin(value, entryOf(value));
    }
    next = HEAD;
    machine.meter.chore();
    Term written =
        code == null ? Objects.requireNonNull(source).head() : code.head.instantiate(values);
    if (written instanceof Symbol symbol) {
      Entry known = code == null ? machine.symbols.entry(symbol) : entryOf(code, symbol);
      if (TermOrder.same(machine.immediate(symbol, known), symbol)) {
        return begin(symbol, known);
      }
    }
    return machine.eval(written, this);
  }

  /** A {@code Function} may state attributes as its third argument. */
  private Entry entryOf(Term operator) {
    Application function = Terms.as(operator, Names.FUNCTION, 3);
    if (function == null) {
      return operator instanceof Symbol symbol ? machine.symbols.entry(symbol) : NO_ENTRY;
    }
    var stated = new Entry();
    for (Term name : Terms.listed(function.argument(2))) {
      stated.attributes |= name instanceof Symbol symbol ? Attributes.named(symbol.name()) : 0;
    }
    return stated;
  }

  private Entry entryOf(Code.Apply apply, Symbol symbol) {
    if (apply.headCache instanceof Entry cached) {
      return cached;
    }
    Entry found = machine.symbols.entry(symbol);
    apply.headCache = apply.head instanceof Code.Constant ? found : null;
    return found;
  }

  private Term begin(Term value, Entry known) {
    head = value;
    entry = known;
    next = 0;
    if (source == null) {
      arguments = new Term[Objects.requireNonNull(code).arguments.length];
      return evaluateArguments();
    }
    if (source instanceof Expression term && !partsOnly && TermOrder.same(term.head(), head)) {
      if (machine.symbols.epoch.owns(term.stamp)) {
        arguments = (entry.attributes & Attributes.FLAT) != 0 ? new Term[] {term} : NONE;
        return Dispatch.toRules(this, term);
      }
      if (term.stamp instanceof Epoch.Patched patch && epoch.owns(patch.others())) {
        return evaluatePatch(term.rope, patch);
      }
    }
    if (source.arity() > WIDE) {
      machine.meter.poll();
      SizeLimit.ELEMENTS.check(source.arity(), machine.meter);
      if (!partsOnly && (entry.attributes & ~Attributes.PROTECTED) == 0) {
        return evaluateFew(Rope.argumentsOf(source), source.arity() / SPARSE);
      }
    }
    arguments = Rope.argumentsOf(source).toArray();
    return evaluateArguments();
  }

  /**
   * Evaluates those arguments of a plain head that are not known to be values. The rope remembers
   * which of its parts hold only values, so {@code f[x, rest]} costs nothing for a long {@code
   * rest}.
   */
  private Term evaluateFew(Rope all, int most) {
    int at = all.nextFailing(next, machine::isValue, machine.symbols.epoch.value);
    if (at < 0) {
      return Dispatch.toRules(this, Expression.of(head, all).stamped(epoch.arranged));
    }
    next = at + 1;
    Term argument = all.get(at);
    return machine.eval(
        argument,
        value -> {
          boolean same = TermOrder.same(value, argument);
          changed |= !same;
          Rope rest = same ? all : all.with(at, value);
          if (most > 0 && !Splicing.isWrapper(value)) {
            return evaluateFew(rest, most - 1);
          }
          arguments = rest.toArray();
          return evaluateArguments();
        });
  }

  /** Evaluates the one new argument of a Flat term, and merges it with the others. */
  private Term evaluatePatch(Rope all, Epoch.Patched patch) {
    int at = patch.index();
    boolean orderless = (entry.attributes & Attributes.ORDERLESS) != 0;
    Rope before = orderless ? all.remove(at) : all.slice(0, at);
    Rope after = orderless ? Rope.EMPTY : all.slice(at + 1, all.size());
    return machine.eval(
        all.get(at),
        value -> {
          arguments =
              new Term[] {
                Expression.of(head, before).stamped(patch.others()),
                value,
                Expression.of(head, after).stamped(patch.others())
              };
          return afterArguments();
        });
  }

  private Term evaluateArguments() {
    for (; next < arguments.length; next++) {
      boolean held = (entry.attributes & holding(next)) != 0;
      if (!held && code != null && code.arguments[next] instanceof Code.Apply inner) {
        Term word = shortCut(inner);
        if (word == null) {
          machine.push(this);
          return machine.eval(inner, values);
        }
        arguments[next] = word;
        continue;
      }
      Term argument = code == null ? arguments[next] : code.arguments[next].instantiate(values);
      boolean forced =
          held
              && Terms.hasHead(argument, Names.EVALUATE)
              && (entry.attributes & Attributes.HOLD_ALL_COMPLETE) == 0;
      Term value = held && !forced ? argument : machine.immediate(argument);
      if (value == null) {
        return machine.eval(argument, this);
      }
      arguments[next] = value;
    }
    return afterArguments();
  }

  private static int holding(int index) {
    return Attributes.HOLDING & ~(index == 0 ? Attributes.HOLD_REST : Attributes.HOLD_FIRST);
  }

  /** The value of code such as {@code n - 1}, if it is at hand. */
  private @Nullable Term shortCut(Code.Apply inner) {
    return inner.arguments.length == 2 && inner.headCache instanceof Entry known
        ? onWords(known, leaf(inner.arguments[0]), leaf(inner.arguments[1]))
        : null;
  }

  private @Nullable Term leaf(Code part) {
    if (part instanceof Code.Hole hole) {
      return values[hole.slot];
    }
    return part instanceof Code.Constant constant ? constant.term : null;
  }

  private static @Nullable Term onWords(Entry of, @Nullable Term first, @Nullable Term second) {
    return first instanceof Word a
            && second instanceof Word b
            && of.primitive != null
            && of.down == null
            && of.value == null
        ? of.primitive.words().apply(a.word, b.word)
        : null;
  }

  private Term afterArguments() {
    Term word =
        arguments.length == 2 && !partsOnly ? onWords(entry, arguments[0], arguments[1]) : null;
    if (word != null) {
      return word;
    }
    int attributes = entry.attributes;
    if ((attributes & Attributes.HOLD_ALL_COMPLETE) == 0 && hasCompoundArgument()) {
      if ((attributes & Attributes.SEQUENCE_HOLD) == 0) {
        arguments = Splicing.sequences(arguments, machine.meter);
      }
      Term[] bare = partsOnly ? null : Splicing.unwrapped(arguments);
      if (bare != null) {
        wrapped = arguments;
        arguments = bare;
      }
      if ((attributes & Attributes.LISTABLE) != 0 && !partsOnly) {
        try {
          Term threaded = Splicing.thread(head, arguments, Names.LIST);
          if (threaded != null) {
            return machine.eval(threaded);
          }
        } catch (Refusal refusal) {
          machine.messages.warn("Thread", refusal);
        }
      }
    }
    if (!partsOnly
        && entry.primitive != null
        && entry.primitive.words().collects()
        && !Dispatch.hasRules(this)) {
      return Dispatch.toPrimitive(this, Expression.of(head, arguments));
    }
    Expression term = Expression.of(head, arrange(arguments));
    if (partsOnly) {
      return term;
    }
    return Dispatch.toRules(this, term.stamped(wrapped == null ? epoch.arranged : null));
  }

  private boolean hasCompoundArgument() {
    for (Term argument : arguments) {
      if (argument instanceof Application) {
        return true;
      }
    }
    return false;
  }

  Rope arrange(Term[] terms) {
    return (entry.attributes & Attributes.EQUATIONAL) == 0
        ? Rope.of(terms)
        : machine.symbols.arrange(head, entry.attributes, Arrays.copyOf(terms, terms.length));
  }
}

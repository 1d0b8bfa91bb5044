package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Span;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.kernel.internal.machine.Stops;
import dev.alces.kernel.internal.term.TermOrder;
import dev.alces.kernel.internal.term.Word;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs evaluations on a stack of {@link Continuation}s, and keeps them within their limits. */
public final class Machine {
  public static final Symbol RECURSION_LIMIT = Symbol.of("$RecursionLimit");
  public static final Symbol ITERATION_LIMIT = Symbol.of("$IterationLimit");
  private static final int FIRST_RECURSION_LIMIT = 1 << 20;
  private static final int FIRST_ITERATION_LIMIT = 1 << 22;
  private static final int FIRST_CAPACITY = 64;

  public final Meter meter;
  public final Calculator calculator;
  public final SymbolTable symbols;
  public final Messages messages;
  public final Host host;
  final @Nullable Watcher watcher;
  private final Entry recursionLimit;
  private final Entry iterationLimit;

  private @Nullable Continuation[] stack = new Continuation[FIRST_CAPACITY];
  private int size;

  /** The part of the stack that belongs to evaluations which called Java code and wait for it. */
  private int base;

  private int depth;

  /** The last head whose root was sought, so that {@code f[1][2]...[n]} takes linear time. */
  private Term lastHead = Names.NULL;

  private Term lastRoot = Names.NULL;

  /** Evaluates the value that it is given. */
  private final Continuation evaluator =
      new Continuation() {
        @Override
        public Term resume(Term value) {
          return eval(value);
        }
      };

  /** Lies under a whole statement, where a jump ends that nothing else receives. */
  public record Start() implements Continuation {
    @Override
    public Term resume(Term value) {
      return value;
    }
  }

  /** Lies under the evaluation of a right side. Rules that fire in tail position share one. */
  public final class Activation implements Continuation {
    private long iterations;
    private boolean isDefinition;

    /** Whether {@code Return} ends here. */
    public boolean isDefinition() {
      return isDefinition;
    }

    @Override
    public Term resume(Term value) {
      depth--;
      return value;
    }

    @Override
    public void abandon() {
      depth--;
    }
  }

  public Machine(RunOptions options, Host host) {
    this.meter = new Meter(options);
    this.calculator = new Calculator(meter);
    this.symbols = new SymbolTable(meter);
    this.messages = new Messages(host);
    this.host = host;
    this.watcher = options.observer().isEmpty() ? null : new Watcher(options.observer().get());
    this.recursionLimit = symbols.entry(RECURSION_LIMIT);
    this.iterationLimit = symbols.entry(ITERATION_LIMIT);
    recursionLimit.value = Numeral.of(FIRST_RECURSION_LIMIT);
    iterationLimit.value = Numeral.of(FIRST_ITERATION_LIMIT);
  }

  public Either<Stop, Term> run(Host.Statement statement) {
    return run(statement, evaluator);
  }

  /** Gives the statement's term to a continuation, and runs until all that it starts has ended. */
  public Either<Stop, Term> run(Host.Statement statement, Continuation start) {
    int outerBase = base;
    Host.Statement outer = messages.statement;
    base = size;
    try {
      if (size == 0) {
        meter.begin();
        messages.begin(statement);
      }
      push(new Start());
      Term value = start.resume(statement.term());
      while (size > base) {
        value = pop().resume(value);
      }
      return Either.right(value);
    } catch (Stopped stopped) {
      return Either.left(stopped.stop);
    } catch (OutOfMemoryError full) {
      unwind(base);
      return Either.left(meter.stopped(Stops.memory()).stop);
    } finally {
      unwind(base);
      base = outerBase;
      messages.statement = outer;
    }
  }

  public void push(Continuation continuation) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = continuation;
  }

  private Continuation pop() {
    Continuation top = Objects.requireNonNull(stack[--size]);
    stack[size] = null;
    return top;
  }

  private void unwind(int until) {
    while (size > until) {
      pop().abandon();
    }
  }

  /** Abandons all that lies above the nearest such continuation. False if there is none. */
  public boolean jump(Predicate<Continuation> target) {
    for (int at = size - 1; at >= base; at--) {
      if (target.test(Objects.requireNonNull(stack[at]))) {
        unwind(at + 1);
        return true;
      }
    }
    return false;
  }

  /** Returns to the machine with the value of the term. */
  public Term eval(Term term) {
    Term value = immediate(term);
    if (value != null) {
      return value;
    }
    if (term instanceof Application application) {
      push(new Step(this, application));
      return term;
    }
    Entry entry = symbols.entry((Symbol) term);
    Term stored = Objects.requireNonNull(entry.value);
    if (entry.valueRule == null) {
      Rule rule = Rule.of(term, stored);
      entry.valueRule = entry.valueSpan == null ? rule : rule.at(entry.valueSpan);
    }
    fire(entry.valueRule);
    if (watcher != null) {
      watcher.applied(entry.valueRule, term, new Code.Constant(stored), new Term[0]);
    }
    activate(false);
    push(evaluator);
    return stored;
  }

  /** Returns to the machine, which gives the value of the term to the continuation. */
  public Term eval(Term term, Continuation then) {
    push(then);
    return eval(term);
  }

  /** Returns to the machine with the value of the code's instance, which need never be built. */
  public Term eval(Code code, @Nullable Term[] values) {
    if (code instanceof Code.Apply apply && !apply.splices(values)) {
      push(new Step(this, apply, values));
      return Names.NULL;
    }
    return eval(code.instantiate(values));
  }

  /** Returns to the machine, which gives the values of the terms, in the array, to the function. */
  public Term evalAll(Term[] terms, Function<Term[], Term> then) {
    if (terms.length == 0) {
      return then.apply(terms);
    }
    return eval(
        terms[0],
        new Continuation() {
          private int done;

          @Override
          public Term resume(Term value) {
            terms[done++] = value;
            return done < terms.length ? eval(terms[done], this) : then.apply(terms);
          }
        });
  }

  /** Returns to the machine with the application after its head and arguments are evaluated. */
  public Term evalParts(Application application, Continuation then) {
    push(then);
    push(new Step(this, application).partsOnly());
    return application;
  }

  /** Returns to the machine with the value of a statement of another file. */
  public Term eval(Host.Statement statement, Continuation then) {
    Host.Statement outer = messages.statement;
    push(then);
    messages.statement = statement;
    return eval(statement.term(), finallyDo(() -> messages.statement = outer));
  }

  /** A continuation that passes its value on, and cleans up however it is left. */
  public static Continuation finallyDo(Runnable cleanup) {
    return new Continuation() {
      @Override
      public Term resume(Term value) {
        cleanup.run();
        return value;
      }

      @Override
      public void abandon() {
        cleanup.run();
      }
    };
  }

  /** The place of the assignment or rule that has this very part, or else of the statement. */
  public @Nullable Span placeOf(Term target) {
    Map<Term, Span> places = messages.statement.definitions();
    return places.isEmpty()
        ? messages.statement.span()
        : places.getOrDefault(target, messages.statement.span());
  }

  /** Whether the term is known to be its own value, and stays as it is as an argument. */
  public boolean isValue(Term term) {
    return TermOrder.same(immediate(term), term) && !Splicing.isWrapper(term);
  }

  /** The value of a term that takes no work to evaluate, or else null. */
  @Nullable Term immediate(Term term) {
    if (term instanceof Application) {
      return Expression.stampOf(term) == symbols.epoch.value ? term : null;
    }
    return term instanceof Symbol symbol ? immediate(symbol, symbols.entry(symbol)) : term;
  }

  @Nullable Term immediate(Symbol symbol, Entry entry) {
    symbols.noteRead(entry);
    Term value = entry.value;
    if (value == null || Terms.is(value, symbol)) {
      entry.valueReliedOn = true;
      return symbol;
    }
    return value instanceof Symbol ? null : immediate(value);
  }

  /** As {@link Terms#root}. */
  @Nullable Symbol rootOf(Application head) {
    Term root = head;
    while (root instanceof Application inner) {
      root = TermOrder.same(lastHead, inner) ? lastRoot : inner.head();
    }
    lastHead = head;
    lastRoot = root;
    return root instanceof Symbol symbol ? symbol : null;
  }

  /** Every rule that fires, fires here. */
  public void fire(Rule rule) {
    meter.charge(rule);
  }

  /** Counts the evaluation that follows as a recursion or, in tail position, as an iteration. */
  public void activate(boolean isDefinition) {
    if (size > base && stack[size - 1] instanceof Activation shared) {
      shared.isDefinition |= isDefinition;
      countIteration(++shared.iterations);
      return;
    }
    var activation = new Activation();
    activation.isDefinition = isDefinition;
    push(activation);
    depth++;
    if (recursionLimit.value instanceof Word limit && depth > limit.word) {
      throw exceeded("recursion", RECURSION_LIMIT, limit);
    }
  }

  public void countIteration(long iterations) {
    if (iterationLimit.value instanceof Word limit && iterations > limit.word) {
      throw exceeded("iteration", ITERATION_LIMIT, limit);
    }
  }

  private Stopped exceeded(String what, Symbol name, Word limit) {
    return meter.stopped(
        Stop.Reason.SIZE,
        "the " + what + " limit of " + limit + " was reached (" + name + " sets it)");
  }
}

package dev.alces.howl;

import dev.alces.howl.internal.builtins.Builtins;
import dev.alces.howl.internal.builtins.LeftSide;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.PlainHost;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Rewriting;
import dev.alces.howl.internal.eval.Words;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Application;
import dev.alces.kernel.Builtin;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Stopped;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Definitions, and the Wolfram Language's evaluation under them. A context has the built-in
 * functions from the start, and changes with every assignment that it evaluates. It reads no file:
 * {@code Get} gives {@code $Failed}.
 *
 * <pre>{@code
 * var context = Context.create();
 * context.define(Rule.of(twice.apply(x), plus.apply(x, x)));
 * context.evaluate(twice.apply(Numeral.of(21))); // Right(42)
 * }</pre>
 *
 * <p>A pattern is written as for a {@link VariadicMatcher}. Integers are {@link
 * dev.alces.kernel.Numeral}s; strings and machine reals are {@link dev.alces.kernel.Literal}s of
 * {@code String} and {@code Double}. Fractions and reals of stated precision are literals whose
 * classes are not API. They come from evaluating {@code Rational(1, 3)} and {@code N(x, 30)}, and
 * {@code Numerator}, {@code Denominator} and {@code N} give their values.
 *
 * <p>A context is for one thread at a time; only {@link #cancel} may be called from another.
 * Contexts share no state, and any number of them may be given the same terms and rules at once.
 *
 * <p>A limit, or an interruption of the thread, ends an evaluation with a {@link Stop}. The
 * assignments made until then stay, what {@code Block} has set is put back, and the context can be
 * used again. An exception from a Java function or a receiver does the same, and goes to the
 * caller.
 */
public final class Context {
  private final Machine machine;

  private Context(Machine machine) {
    this.machine = machine;
  }

  /** A context with no limit on steps or time, which drops output and messages. */
  public static Context create() {
    return create(RunOptions.defaults(), line -> {}, message -> {});
  }

  /**
   * A context that heeds the options' observer and their limits on steps and time, and no other
   * option. The limits are for all its work together, and the time runs from now.
   *
   * @param output receives the lines that {@code Print} writes, with terms as {@code f(a, b)}
   * @param messages receives what is wrong with the arguments of a built-in function
   */
  public static Context create(
      RunOptions options, Consumer<String> output, Consumer<Diagnostic> messages) {
    var machine = new Machine(options, new PlainHost(output, messages));
    Builtins.install(machine);
    return new Context(machine);
  }

  /**
   * The value of the term. Runaway recursion or iteration, or a value too large, is a {@link Stop}.
   */
  public Either<Stop, Term> evaluate(Term term) {
    return machine.run(Host.Statement.of(term));
  }

  /**
   * Adds a rule to the definitions of the symbol at the root of its left side, Protected or not.
   * The left side is not evaluated. The rule's clauses are its conditions.
   *
   * @throws IllegalArgumentException if there is no such symbol, if the rule has qualifications, or
   *     if it gives a symbol its value under a condition
   * @throws CancellationException if the context is stopped while it prepares a large left side
   */
  public void define(Rule rule) {
    Definition definition = definition(rule);
    var side = new LeftSide(rule.left());
    Symbol tag = LeftSide.tag(rule.left());
    if (tag == null) {
      throw new IllegalArgumentException("no symbol is at the root of " + rule.left());
    }
    if (side.core() instanceof Application core) {
      try {
        machine.symbols.define(tag, side.kind(), definition, core.head());
      } catch (Stopped stopped) {
        throw new CancellationException(stopped.stop.cause());
      }
    } else if (!side.core().equals(definition.left) || definition.guarded) {
      throw new IllegalArgumentException("only a plain rule can give a symbol its value: " + rule);
    } else {
      machine.symbols.setValue(machine.symbols.entry(tag), rule.right(), rule.span().getOrNull());
    }
  }

  /**
   * Makes a Java function the built-in rule of a symbol, and adds attributes to the symbol. The
   * function gets the arguments as the attributes leave them, and may use this context. Its result
   * is evaluated; without one, the call stays as it is. The symbol's definitions are tried first.
   */
  public void define(Symbol symbol, Builtin function, Attribute... attributes) {
    Primitive.Family family =
        call -> {
          machine.meter.charge(null);
          Option<Term> result = function.apply(call.term.arguments());
          if (result.isEmpty()) {
            return null;
          }
          machine.activate(false);
          return machine.eval(result.get());
        };
    Entry entry = machine.symbols.entry(symbol);
    machine.symbols.setPrimitive(
        entry, new Primitive(symbol.name(), family, 0, Pattern.MANY, Words.NONE));
    addAttributes(symbol, attributes);
  }

  /** Adds attributes to a symbol, as {@code SetAttributes} does. */
  public void addAttributes(Symbol symbol, Attribute... attributes) {
    Entry entry = machine.symbols.entry(symbol);
    machine.symbols.setAttributes(entry, entry.attributes() | Attributes.of(attributes));
  }

  /**
   * The first match of the whole subject, with conditions evaluated here. Neither term is
   * evaluated.
   */
  public Either<Stop, Option<Substitution>> match(Term pattern, Term subject) {
    var definition = new Definition(Rule.of(pattern, Names.TRUE));
    return first(
        definition,
        subject,
        Rewriting.Purpose.TEST,
        (result, slots) ->
            definition.prepared(machine.symbols.patterns).extend(Substitution.empty(), slots));
  }

  /**
   * The first result of the rule at the root of the subject, not evaluated. The rule may cover part
   * of a Flat term.
   *
   * @throws IllegalArgumentException if the rule has qualifications
   */
  public Either<Stop, Option<Term>> tryRule(Rule rule, Term subject) {
    return first(definition(rule), subject, Rewriting.Purpose.PART, Code::instantiate);
  }

  /**
   * Makes the current evaluation stop soon, and every later one at once. Any thread may call it.
   */
  public void cancel() {
    machine.meter.cancel();
  }

  private static Definition definition(Rule rule) {
    if (!rule.qualifications().isEmpty()) {
      throw new IllegalArgumentException("use a condition in place of a qualification: " + rule);
    }
    return new Definition(rule);
  }

  private <T> Either<Stop, Option<T>> first(
      Definition rule,
      Term subject,
      Rewriting.Purpose purpose,
      BiFunction<Code, @Nullable Term[], T> read) {
    var answer = new ArrayList<T>();
    var rewriting =
        new Rewriting(machine, new Definition[] {rule}, subject, purpose) {
          @Override
          protected Term found(Code result, @Nullable Term[] slots) {
            answer.add(read.apply(result, slots));
            return Names.TRUE;
          }

          @Override
          protected Term exhausted() {
            return Names.FALSE;
          }
        };
    return machine
        .run(Host.Statement.of(subject), start -> rewriting.next())
        .map(done -> answer.isEmpty() ? Option.none() : Option.some(answer.get(0)));
  }
}

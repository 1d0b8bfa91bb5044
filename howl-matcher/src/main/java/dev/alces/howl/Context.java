package dev.alces.howl;

import dev.alces.howl.internal.builtins.Builtins;
import dev.alces.howl.internal.builtins.LeftSide;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Machine;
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
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Definitions, and the Wolfram Language's evaluation under them. A context has the built-in
 * functions from the start, changes with every assignment that it evaluates, and is for one thread;
 * only {@link #cancel} may be called from another. Its limits hold for all its work together.
 *
 * <pre>{@code
 * var context = Context.create();
 * context.define(Rule.of(twice.apply(x), plus.apply(x, x)));
 * context.evaluate(twice.apply(Numeral.of(21))); // Right(42)
 * }</pre>
 *
 * <p>A pattern is written as for a {@link VariadicMatcher}. Integers are {@link Numeral}s; strings
 * and machine reals are {@link Literal}s of {@code String} and {@code Double}. Fractions and reals
 * of stated precision are literals too, which come from evaluating {@code Rational(1, 3)} and
 * {@code N(x, 30)}.
 */
public final class Context {
  private final Machine machine;

  private Context(Machine machine) {
    this.machine = machine;
  }

  /** A context without limits, which drops output and messages. */
  public static Context create() {
    return create(RunOptions.defaults(), line -> {}, message -> {});
  }

  /**
   * A context that keeps the options' limits on steps and time.
   *
   * @param output receives the lines that {@code Print} writes
   * @param messages receives what is wrong with the arguments of a built-in function
   */
  public static Context create(
      RunOptions options, Consumer<String> output, Consumer<Diagnostic> messages) {
    var machine = new Machine(options, new PlainHost(output, messages));
    Builtins.install(machine);
    return new Context(machine);
  }

  /** The value of the term. Runaway recursion or iteration is a {@link Stop}. */
  public Either<Stop, Term> evaluate(Term term) {
    return machine.run(Host.Statement.of(term));
  }

  /**
   * Adds a rule to the definitions of the symbol at the root of its left side, Protected or not.
   * The left side is not evaluated. The rule's clauses are its conditions.
   *
   * @throws IllegalArgumentException if there is no such symbol, or the rule has qualifications
   */
  public void define(Rule rule) {
    Definition definition = definition(rule);
    var side = new LeftSide(rule.left());
    Symbol tag = LeftSide.tag(rule.left());
    if (tag == null) {
      throw new IllegalArgumentException("no symbol is at the root of " + rule.left());
    }
    if (side.core() instanceof Application core) {
      machine.symbols.define(tag, side.kind(), definition, core.head());
    } else {
      machine.symbols.setValue(machine.symbols.entry(tag), rule.right(), rule.span().getOrNull());
    }
  }

  /**
   * Makes a Java function the built-in rule of a symbol, and adds attributes to the symbol. The
   * function gets the arguments as the attributes leave them, and may use this context.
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
    setAttributes(symbol, attributes);
  }

  /** Adds attributes to a symbol. */
  public void setAttributes(Symbol symbol, Attribute... attributes) {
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

  /** Makes the current evaluation, and every later one, stop soon. */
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

  /** Writes terms in prefix form, and reads no files. */
  private record PlainHost(Consumer<String> output, Consumer<Diagnostic> messages) implements Host {
    @Override
    public String show(Term term, int limit) {
      String text = term.toString();
      return text.length() <= limit ? text : text.substring(0, limit) + "...";
    }

    @Override
    public void print(String line) {
      output.accept(line);
    }

    @Override
    public void message(Diagnostic message) {
      messages.accept(message);
    }

    @Override
    public @Nullable List<Statement> read(String file) {
      return null;
    }
  }
}

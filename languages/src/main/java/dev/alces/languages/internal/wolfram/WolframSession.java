package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.builtins.Builtins;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Span;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.languages.internal.statements.Nesting;
import dev.alces.languages.internal.statements.StatementSession;
import dev.alces.strategies.explain.Explanation;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Evaluates statements, and writes each value but {@code Null}. */
final class WolframSession extends StatementSession<Host.Statement> implements Host {
  private final WolframScript script;
  private final Machine machine;
  private final Builtins builtins;

  WolframSession(WolframScript script, RunOptions options) {
    super(script);
    this.script = script;
    this.machine = new Machine(options, this);
    this.builtins = Builtins.install(machine);
  }

  @Override
  protected Meter meter() {
    return machine.meter;
  }

  @Override
  protected boolean asks(Statement statement) {
    return !isDefinition(statement.term());
  }

  /** Whether a statement only prepares for queries: it shows no value, and calls nothing. */
  private static boolean isDefinition(Term statement) {
    Application silenced = Terms.as(statement, Names.COMPOUND_EXPRESSION);
    if (silenced == null) {
      return Terms.headName(statement).endsWith("SetDelayed")
          || Terms.headName(statement).equals("SetAttributes");
    }
    boolean defines =
        silenced.arity() > 0 && Terms.is(silenced.argument(silenced.arity() - 1), Names.NULL);
    for (int i = 0; i < silenced.arity() - 1; i++) {
      String head = Terms.headName(silenced.argument(i));
      defines &=
          head.equals("SetAttributes")
              || List.of("Set", "UpSet", "TagSet").contains(head.replace("Delayed", ""));
    }
    return defines;
  }

  @Override
  protected Statement statementOf(Term json, Span place) {
    return new Statement(json, place, Map.of());
  }

  @Override
  protected Nesting nesting() {
    return new Nesting("(*", "*)", true);
  }

  @Override
  protected void run(Statement statement) {
    Term value = evaluate(statement);
    if (!isSilent()) {
      builtins.remember(statement.term(), value);
      if (!Terms.is(value, Names.NULL)) {
        results().write(value, (term, out) -> write(term, machine.calculator::digits, sinkOf(out)));
      }
    }
  }

  @Override
  protected Term valueOf(Term query) {
    return evaluate(Statement.of(query));
  }

  private Term evaluate(Statement statement) {
    Either<Stop, Term> value = machine.run(statement);
    if (value.isLeft()) {
      throw new Stopped(value.getLeft());
    }
    return value.get();
  }

  @Override
  protected io.vavr.collection.List<Explanation> stuckIn(Term value) {
    return new UnevaluatedCalls(machine).in(value);
  }

  @Override
  public Iterable<String> names() {
    return machine.symbols.names();
  }

  @Override
  public void write(Term term, Function<Term, String> numerals, Predicate<String> sink) {
    WolframPrinter.write(term, numerals, sink);
  }

  @Override
  public void print(String line) {
    if (!isSilent()) {
      results().print(line);
    }
  }

  @Override
  public void message(Diagnostic message) {
    results().warn(message);
  }

  @Override
  public @Nullable List<Statement> read(String file, @Nullable Span wanted) {
    return script.imported(file, Option.of(wanted));
  }
}

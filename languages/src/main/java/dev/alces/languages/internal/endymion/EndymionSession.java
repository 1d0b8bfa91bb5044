package dev.alces.languages.internal.endymion;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.kernel.Application;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.languages.internal.endymion.machine.Host;
import dev.alces.languages.internal.endymion.machine.Machine;
import dev.alces.languages.internal.endymion.macros.Expander;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.endymion.syntax.Statement;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.statements.Nesting;
import dev.alces.languages.internal.statements.StatementSession;
import dev.alces.strategies.explain.Explanation;
import java.util.ArrayDeque;
import java.util.List;

/** Expands statements, evaluates them unless it only shows expansions, and writes the results. */
final class EndymionSession extends StatementSession<Statement> implements Host {
  private final boolean evaluates;
  private final Calculator calculator;
  private final Expander expander;
  private final Machine machine;

  EndymionSession(EndymionScript script, RunOptions options, boolean evaluates) {
    super(script);
    this.evaluates = evaluates;
    this.calculator = new Calculator(new Meter(options));
    this.expander = new Expander(options, calculator);
    this.machine = new Machine(calculator, this);
  }

  @Override
  protected Meter meter() {
    return calculator.meter;
  }

  @Override
  protected boolean asks(Statement statement) {
    return true;
  }

  @Override
  protected Statement statementOf(Term json, Span place) {
    return new Statement(SymbolicForms.formOf(json), place, true);
  }

  @Override
  protected Nesting nesting() {
    return new Nesting("/*", "*/", false);
  }

  @Override
  protected void run(Statement statement) {
    if (evaluates) {
      Term value = evaluate(statement);
      if (statement.shown()) {
        write(value);
      }
    } else if (!isSilent() || expander.mayDefine(statement.form())) {
      Term form = expander.expand(statement.form(), statement.place());
      defineMacrosOf(form, statement.place());
      write(form);
    }
  }

  @Override
  protected Term valueOf(Term query) {
    return evaluate(Statement.of(query));
  }

  private Term evaluate(Statement statement) {
    return machine.evaluate(
        expander.expand(statement.form(), statement.place()), statement.place());
  }

  @Override
  protected io.vavr.collection.List<Explanation> stuckIn(Term value) {
    return UnknownCalls.in(value, names());
  }

  /** Takes in the definitions that evaluation would be certain to come to. */
  private void defineMacrosOf(Term form, Span place) {
    var pending = new ArrayDeque<Term>();
    pending.push(form);
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      Application sequence = Forms.as(next, Forms.SEQUENCE);
      if (sequence != null) {
        for (int i = sequence.arity() - 1; i >= 0; i--) {
          pending.push(sequence.argument(i));
        }
      } else if (Forms.operator(next).equals("::=")) {
        define(next, place);
      }
    }
  }

  private void write(Term value) {
    if (!isSilent()) {
      results()
          .write(
              results().format() == Format.JSON ? SymbolicForms.termOf(value) : value,
              (term, out) -> Printer.write(term, calculator::digits, sinkOf(out)));
    }
  }

  @Override
  public Iterable<String> names() {
    List<String> names = expander.names();
    names.addAll(machine.names());
    return names;
  }

  @Override
  public void define(Term definition, Span place) {
    expander.define(definition, place);
  }

  @Override
  public boolean isMacro(Name name) {
    return expander.isMacro(name);
  }

  @Override
  public void print(Term value) {
    if (!isSilent()) {
      var line = new StringBuilder();
      Printer.write(
          value,
          calculator::digits,
          piece -> {
            meter().chore();
            SizeLimit.CHARACTERS.check(line.append(piece).length(), meter());
            return true;
          });
      results().print(line.toString());
    }
  }

  @Override
  public void report(String line) {
    results().remark(line);
  }
}

package dev.alces.languages.internal.endymion;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.endymion.macros.Expander;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Parser;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.endymion.syntax.Statement;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.statements.StatementScript;
import dev.alces.languages.internal.statements.StatementSession;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.List;

/** An {@code .edy} file. It imports nothing. */
public final class EndymionScript extends StatementScript<Statement> {

  EndymionScript(List<Statement> statements, LoadOptions options) {
    super("edy", statements, options);
  }

  /** The rules of the well-formed macros that the file defines at its top level. */
  @Override
  public Program program() {
    return expander(new ArrayList<>()).program();
  }

  private Expander expander(List<Diagnostic> faults) {
    var expander =
        new Expander(RunOptions.defaults(), new Calculator(new Meter(RunOptions.defaults())));
    for (Statement statement : statements) {
      if (Forms.operator(statement.form()).equals("::=")) {
        try {
          expander.define(statement.form(), statement.place());
        } catch (Rejection illFormed) {
          faults.add(illFormed.diagnostics().head());
        }
      }
    }
    return expander;
  }

  @Override
  protected List<Statement> statementsOf(Source text) {
    return Parser.statements(text);
  }

  @Override
  protected Term termOf(List<Statement> several) {
    var forms = new ArrayList<Term>();
    for (Statement statement : several) {
      forms.add(statement.form());
    }
    return forms.size() == 1 ? forms.get(0) : Forms.call(Forms.SEQUENCE, forms);
  }

  @Override
  public String print(Term term) {
    return Printer.source(term);
  }

  @Override
  public StatementSession<Statement> start(RunOptions options) {
    return new EndymionSession(this, options, true);
  }

  /** A session that evaluates nothing but {@code ::=}. Its answer to a form is the expansion. */
  public Session startExpanding(RunOptions options) {
    return new EndymionSession(this, options, false);
  }

  @Override
  public io.vavr.collection.List<Diagnostic> errors() {
    var faults = new ArrayList<Diagnostic>();
    expander(faults);
    return io.vavr.collection.List.ofAll(faults);
  }
}

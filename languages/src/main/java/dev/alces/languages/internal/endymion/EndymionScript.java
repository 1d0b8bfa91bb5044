package dev.alces.languages.internal.endymion;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.languages.internal.endymion.macros.Expander;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Parser;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.endymion.syntax.Statement;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.explain.Explainer;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** A file of statements. Its definitions are made only when it runs. */
public final class EndymionScript implements Executable {
  final List<Statement> statements;

  EndymionScript(List<Statement> statements) {
    this.statements = statements;
  }

  /** The rules of the well-formed macros that the file defines at its top level. */
  @Override
  public Program program() {
    return expander(new ArrayList<>()).program();
  }

  private Expander expander(List<Diagnostic> faults) {
    var expander = new Expander(RunOptions.defaults(), new Meter(RunOptions.defaults()));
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

  /** Several statements are one sequence. */
  @Override
  public Either<Diagnostic, Term> parse(Source source) {
    try {
      var forms = new ArrayList<Term>();
      for (Statement statement : Parser.statements(source)) {
        forms.add(statement.form());
      }
      return Either.right(forms.size() == 1 ? forms.get(0) : Forms.call(Forms.SEQUENCE, forms));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  @Override
  public String print(Term term) {
    return Printer.print(term);
  }

  @Override
  public io.vavr.collection.List<Diagnostic> warnings() {
    return io.vavr.collection.List.empty();
  }

  @Override
  public Session start(RunOptions options) {
    return new EndymionSession(this, options, true);
  }

  /** A session that evaluates nothing but {@code ::=}. Its answer to a form is the expansion. */
  public Session startExpanding(RunOptions options) {
    return new EndymionSession(this, options, false);
  }

  @Override
  public Option<Either<io.vavr.collection.List<Diagnostic>, Explainer.Report>> explain(
      Term query, RunOptions options, Results out) {
    return Option.some(new EndymionSession(this, options, true).explain(query, out));
  }

  @Override
  public io.vavr.collection.List<Diagnostic> errors() {
    var faults = new ArrayList<Diagnostic>();
    expander(faults);
    return io.vavr.collection.List.ofAll(faults);
  }

  @Override
  public String summary() {
    return Advice.count(statements.size(), "statement");
  }
}

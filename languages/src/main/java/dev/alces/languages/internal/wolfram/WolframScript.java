package dev.alces.languages.internal.wolfram;

import dev.alces.howl.Attribute;
import dev.alces.howl.VariadicMatcher;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Program;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.explain.Explainer;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of statements. Its definitions are made only when it runs. */
final class WolframScript implements Executable {
  final List<Host.Statement> statements;
  final Path folder;
  final Importer importer;

  private WolframScript(List<Host.Statement> statements, Path folder, Importer importer) {
    this.importer = importer;
    this.statements = statements;
    this.folder = folder;
  }

  static Executable of(Source source, Path folder, LoadOptions options) {
    if (options.strict()) {
      throw Rejection.of(
          Option.none(),
          "the five restrictions do not apply to a wl program",
          "leave out --strict");
    }
    return new WolframScript(WolframParser.statements(source), folder, Importer.of(options));
  }

  /** No rules, and the matcher for the built-in Flat and Orderless heads. */
  @Override
  public Program program() {
    Attribute[] both = {Attribute.FLAT, Attribute.ORDERLESS, Attribute.ONE_IDENTITY};
    Matcher matcher =
        VariadicMatcher.builder().head(Names.PLUS, both).head(Names.TIMES, both).build();
    return Program.builder().matcher(matcher).build().get();
  }

  /** Several statements are one {@code CompoundExpression}. */
  @Override
  public Either<Diagnostic, Term> parse(Source source) {
    try {
      var terms = new ArrayList<Term>();
      for (Host.Statement statement : WolframParser.statements(source)) {
        terms.add(statement.term());
      }
      return Either.right(
          terms.size() == 1 ? terms.get(0) : Expression.of(Names.COMPOUND_EXPRESSION, terms));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  @Override
  public String print(Term term) {
    return WolframPrinter.print(term, Integer.MAX_VALUE);
  }

  @Override
  public io.vavr.collection.List<Diagnostic> warnings() {
    return io.vavr.collection.List.empty();
  }

  @Override
  public Session start(RunOptions options) {
    return new WolframSession(this, options);
  }

  @Override
  public Option<Either<io.vavr.collection.List<Diagnostic>, Explainer.Report>> explain(
      Term query, RunOptions options, Results out) {
    try {
      return Option.some(Either.right(new WolframSession(this, options).explain(query, out)));
    } catch (Rejection rejection) {
      return Option.some(Either.left(rejection.diagnostics()));
    }
  }

  @Override
  public String summary() {
    return Advice.count(statements.size(), "statement");
  }
}

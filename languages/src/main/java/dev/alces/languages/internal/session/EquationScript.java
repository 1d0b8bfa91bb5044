package dev.alces.languages.internal.session;

import dev.alces.kernel.Classification;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.syntax.TermSyntax;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Sources;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.BiFunction;

/** A program of equations, whose queries are terms and whose results are their normal forms. */
public final class EquationScript implements Executable {
  private final Program program;
  private final TermSyntax syntax;
  private final List<Term> queries;
  private final List<Diagnostic> withheld;

  private EquationScript(
      Program program, TermSyntax syntax, List<Term> queries, List<Diagnostic> withheld) {
    this.program = program;
    this.syntax = syntax;
    this.queries = queries;
    this.withheld = withheld;
  }

  /**
   * A script without queries.
   *
   * @param strict whether the equations must meet the five restrictions
   * @throws Rejection if the program has a fault
   */
  public static EquationScript of(Program.Builder builder, TermSyntax syntax, boolean strict) {
    Either<List<Diagnostic>, Program> built = builder.build();
    if (built.isLeft()) {
      throw new Rejection(built.getLeft());
    }
    var script = new EquationScript(built.get(), syntax, List.empty(), List.empty());
    List<Diagnostic> violations = strict ? script.violations() : List.empty();
    if (!violations.isEmpty()) {
      throw new Rejection(violations);
    }
    return script;
  }

  /**
   * This script with queries of its own.
   *
   * @param missing why some are lacking, which is an error only if they are asked for
   */
  public EquationScript withQueries(List<Term> own, List<Diagnostic> missing) {
    return new EquationScript(program, syntax, own, missing);
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public Either<Diagnostic, Term> parse(Source source) {
    try {
      Parsed parsed = syntax.wholeTerm(Sources.admit(source));
      Either<Diagnostic, Option<Sort>> sort = parsed.check(program.signature(), Option.none());
      return sort.isLeft() ? Either.left(sort.getLeft()) : Either.right(parsed.term());
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  @Override
  public String print(Term term) {
    return syntax.print(term);
  }

  @Override
  public List<Diagnostic> warnings() {
    return List.empty();
  }

  @Override
  public Session start(RunOptions options) {
    return new EquationSession(this, program.run(options), null);
  }

  /** A session that reads queries as usual, but answers them in another way, in the given run. */
  public Session start(Run run, BiFunction<Term, Results, Outcome> answers) {
    return new EquationSession(this, run, answers);
  }

  public void write(Term term, Output out) {
    term.accept(syntax.writer(out));
  }

  @Override
  public boolean hasFixedRules() {
    return true;
  }

  @Override
  public String summary() {
    String count = Advice.count(program.rules().size(), "equation");
    if (violations().isEmpty()) {
      return count + ", left-sequential";
    }
    boolean ordered = classes().exists(each -> each.order() == Classification.Order.ORDERED);
    return count
        + (ordered
            ? ", tried in order: not left-sequential (--strict shows why)"
            : ", not left-sequential, yet every normal form is found");
  }

  @Override
  public List<Classification> classes() {
    return program.classify(syntax::print);
  }

  TermSyntax syntax() {
    return syntax;
  }

  @Override
  public List<Term> queries() {
    return queries;
  }

  public List<Diagnostic> withheld() {
    return withheld;
  }

  private List<Diagnostic> violations() {
    return program.violations(syntax::print);
  }
}

package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Script;
import dev.alces.languages.StrategyScript;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.mixfix.Printer;
import dev.alces.languages.internal.elan.reader.Loader;
import dev.alces.languages.internal.elan.reader.QueryReader;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.HostModule;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;

/**
 * A program in any notation, with the strategy expressions that can be written for it. This is what
 * the commands that take a strategy build on.
 */
public final class Strategic implements StrategyScript {
  /**
   * Strategies that were read together.
   *
   * @param terms one for an expression, two for a law
   * @param subject the sort that they take, as {@link #sortOf} gives it
   * @param warnings where the text is ambiguous
   */
  public record Expressions(List<Term> terms, Sort subject, List<Diagnostic> warnings) {}

  private final Executable script;
  private final Loaded loaded;

  private Strategic(Executable script, Loaded loaded) {
    this.script = script;
    this.loaded = loaded;
  }

  /**
   * Adds modules to a program. If its notation is not ELAN, its equations then apply only where a
   * strategy says so.
   */
  public static Either<List<Diagnostic>, Strategic> of(
      Script script, List<Path> modules, LoadOptions options) {
    try {
      if (script instanceof ElanScript elan) {
        ElanScript extended = elan.with(modules, options);
        return Either.right(new Strategic(extended, extended.loaded));
      }
      if (!(script instanceof EquationScript equations)) {
        throw Rejection.of(
            Option.none(),
            "this program cannot run under a strategy",
            "use an .eqn, .rec, .eln or .lgi file");
      }
      Loader loader = Loaded.loader(script.program(), Option.none(), modules, options);
      ElanModule scope = loader.queryScope(null);
      Linker linker = Loaded.link(loader, scope, modules);
      return Either.right(new Strategic(equations, Loaded.of(loader, scope, linker)));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics());
    }
  }

  @Override
  public Program program() {
    return loaded.program();
  }

  @Override
  public Either<Diagnostic, Term> parse(Source source) {
    return script.parse(source);
  }

  @Override
  public String print(Term term) {
    boolean strategy = Subterms.headOf(term) instanceof Symbol head && Reserved.isStrategy(head);
    return strategy ? loaded.linker().printer().print(term) : script.print(term);
  }

  @Override
  public List<Diagnostic> warnings() {
    return script instanceof ElanScript
        ? loaded.warnings()
        : script.warnings().appendAll(loaded.warnings());
  }

  /** The sort of a term. All terms of a program without sorts have the sort {@code term}. */
  public Sort sortOf(Term term) {
    return program().signature().sortOf(term).getOrElse(HostModule.TERM);
  }

  @Override
  public Either<Diagnostic, Strategy> parseStrategy(Source source, Option<Sort> subject) {
    return expression(source, subject, List.empty()).map(read -> Strategy.of(read.terms().head()));
  }

  /**
   * Reads one strategy.
   *
   * @param subject the sort that it takes; if none, the first of the program's at which it reads
   *     best
   * @param variables names that stand for strategies on that sort. Each is read as the {@link
   *     Variable} of its name.
   */
  public Either<Diagnostic, Expressions> expression(
      Source source, Option<Sort> subject, List<String> variables) {
    return read(source, "@", subject, variables);
  }

  /** Reads {@code S1 = S2}, with the parameters of {@link #expression}. */
  public Either<Diagnostic, Expressions> law(
      Source source, Option<Sort> subject, List<String> variables) {
    return read(source, "@=@", subject, variables);
  }

  private Either<Diagnostic, Expressions> read(
      Source source, String syntax, Option<Sort> subject, List<String> variables) {
    try {
      QueryReader.Reading reading =
          loaded.reader().strategies(Lexer.all(source), syntax, subject, variables.toJavaList());
      return Either.right(
          new Expressions(
              List.ofAll(reading.terms()),
              loaded.theory().sorts.inKernel(reading.sort()),
              reading.doubt().toList()));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  /** Like {@link #under}, with a proof for each result. */
  public Either<List<Diagnostic>, Executable> proving(Option<Source> strategy) {
    return steered(strategy, true);
  }

  private Either<List<Diagnostic>, Executable> steered(Option<Source> strategy, boolean proofs) {
    try {
      GivenStrategy given =
          strategy.isEmpty() ? null : new GivenStrategy(loaded.reader(), strategy.get());
      return Either.right(new Steered(this, script, given, proofs));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics());
    }
  }

  Printer printer() {
    return loaded.linker().printer();
  }

  /**
   * The program as a command runs it: with this strategy, if one is given, applied to each query.
   */
  public Either<List<Diagnostic>, Executable> under(Option<Source> strategy) {
    if (strategy.isEmpty()) {
      return script instanceof ElanScript
          ? Either.right(script)
          : Either.left(
              List.of(
                  Diagnostic.of(Option.none(), "the modules of --with would not be used")
                      .withFix("name one of their strategies with --strategy")));
    }
    return steered(strategy, false);
  }
}

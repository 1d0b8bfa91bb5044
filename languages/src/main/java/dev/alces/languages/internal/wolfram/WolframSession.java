package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.builtins.Builtins;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.languages.internal.json.JsonTermReader;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.explain.Explainer;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates statements, and writes each value but {@code Null}. */
final class WolframSession implements Session, Host {
  private final WolframScript script;
  private final Machine machine;
  private final Builtins builtins;

  /** Where the present statement writes. */
  private @Nullable Results results;

  /** Whether the file's own statements have been started on. */
  private boolean loaded;

  /** Whether the file is being loaded for the sake of other queries, and so prints nothing. */
  private boolean silent;

  WolframSession(WolframScript script, RunOptions options) {
    this.script = script;
    this.machine = new Machine(options, this);
    this.builtins = Builtins.install(machine);
  }

  @Override
  public Option<Queries> ownQueries() {
    boolean asks = false;
    for (Statement statement : script.statements) {
      asks |= !isDefinition(statement.term());
    }
    if (!asks) {
      return Option.none();
    }
    loaded = true;
    Iterator<Statement> rest = script.statements.iterator();
    return Option.some(out -> rest.hasNext() ? answer(rest.next(), out) : null);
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
  public Queries queriesIn(Source text) {
    Iterator<Source> once = List.of(text).iterator();
    return queries(format -> once.hasNext() ? statements(once.next(), format) : null, true);
  }

  @Override
  public Queries queriesFrom(Lines input) {
    return queries(format -> completeLines(input, format), false);
  }

  private static List<Statement> statements(Source text, Format format) {
    return format.claims(text)
        ? List.of(Statement.of(JsonTermReader.read(text, Signature.open())))
        : WolframParser.statements(text);
  }

  /** The statements on the next line, and on as many more as they need. Null at the end. */
  private static @Nullable List<Statement> completeLines(Lines input, Format format) {
    Source text = input.next();
    while (text != null) {
      try {
        return statements(text, format);
      } catch (Rejection rejection) {
        Source more = isCutShort(rejection.diagnostics().head()) ? input.next() : null;
        if (more == null) {
          throw rejection;
        }
        text = Source.of(text.name(), text.text() + "\n" + more.text(), text.span(0, 0).line());
      }
    }
    return null;
  }

  /** Whether more text may mend an error. */
  private static boolean isCutShort(Diagnostic error) {
    return error.cause().endsWith(WolframScanner.UNCLOSED)
        || error.cause().endsWith("the end of the text");
  }

  private Queries queries(Function<Format, @Nullable List<Statement>> batches, boolean silently) {
    var waiting = new ArrayDeque<Statement>();
    return out -> {
      if (!loaded) {
        return load(out, silently);
      }
      try {
        while (waiting.isEmpty()) {
          List<Statement> batch = batches.apply(out.format());
          if (batch == null) {
            return null;
          }
          waiting.addAll(batch);
        }
      } catch (Rejection rejection) {
        return new Outcome.Refused(rejection.diagnostics());
      }
      return answer(waiting.remove(), out);
    };
  }

  /** Runs the file, and then says why calls remain in the value of a query. */
  Explainer.Report explain(Term query, Results out) {
    results = out;
    Outcome loading = loaded ? Outcome.DONE : load(out, true);
    if (loading instanceof Outcome.Refused refused) {
      throw new Rejection(refused.diagnostics());
    }
    Either<Stop, Term> value =
        loading instanceof Outcome.Stopped stopped
            ? Either.left(stopped.stop())
            : machine.run(Statement.of(query));
    silent = true;
    return Explainer.Report.of(
        value.toOption(),
        value.toList().flatMap(new UnevaluatedCalls(machine)::in),
        value.swap().toOption());
  }

  /** Runs the file, as one query that comes before the others. */
  private Outcome load(Results out, boolean silently) {
    loaded = true;
    silent = silently;
    try {
      for (Statement statement : script.statements) {
        Outcome outcome = answer(statement, out);
        if (!(outcome instanceof Outcome.Done)) {
          return outcome;
        }
      }
      return Outcome.DONE;
    } finally {
      silent = false;
    }
  }

  private Outcome answer(Statement statement, Results out) {
    results = out;
    try {
      Either<Stop, Term> value = machine.run(statement);
      if (value.isLeft()) {
        return new Outcome.Stopped(value.getLeft());
      }
      if (!silent) {
        builtins.remember(statement.term(), value.get());
        write(value.get(), out);
      }
      return Outcome.DONE;
    } catch (Rejection inAnotherFile) {
      return new Outcome.Refused(inAnotherFile.diagnostics());
    } catch (Stopped whileWriting) {
      return new Outcome.Stopped(whileWriting.stop);
    } finally {
      out.endLine();
    }
  }

  private void write(Term value, Results out) {
    if (!Terms.is(value, Names.NULL)) {
      out.write(value, this::writeText);
    }
  }

  private void writeText(Term value, Output out) {
    WolframPrinter.write(
        value,
        text -> {
          machine.meter.chore();
          out.write(text);
          return true;
        });
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(machine.meter.steps(), machine.meter.elapsed(), false);
  }

  @Override
  public Option<Explainer.Report> explainNow(Term query, Results out) {
    try {
      return Option.some(explain(query, out));
    } finally {
      silent = false;
    }
  }

  @Override
  public boolean hasState() {
    return true;
  }

  @Override
  public Iterable<String> names() {
    return machine.symbols.names();
  }

  @Override
  public String show(Term term, int limit) {
    return WolframPrinter.print(term, limit);
  }

  @Override
  public void print(String line) {
    if (results != null && !silent) {
      results.print(line);
    }
  }

  @Override
  public void message(Diagnostic message) {
    Objects.requireNonNull(results).warn(message);
  }

  @Override
  public @Nullable List<Statement> read(String file) {
    Source source;
    try {
      Importer importer = script.importer;
      source = importer.read(importer.locate(script.folder, file, Option.none()), Option.none());
    } catch (Rejection unreadable) {
      return null;
    }
    return WolframParser.statements(source);
  }
}

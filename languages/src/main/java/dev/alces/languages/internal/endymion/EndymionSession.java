package dev.alces.languages.internal.endymion;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.languages.internal.endymion.machine.Host;
import dev.alces.languages.internal.endymion.machine.Machine;
import dev.alces.languages.internal.endymion.macros.Expander;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Parser;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.endymion.syntax.Statement;
import dev.alces.languages.internal.json.JsonTermReader;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.explain.Explainer;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expands statements, evaluates them unless it only shows expansions, and writes the results. */
final class EndymionSession implements Session, Host {
  private final EndymionScript script;
  private final boolean evaluates;
  private final Meter meter;
  private final Expander expander;
  private final Machine machine;

  /** Where the present statement writes. */
  private @Nullable Results results;

  /** Whether the file is being loaded for the sake of other queries, and so prints nothing. */
  private boolean silent;

  /** Whether the file's own statements have been started on. */
  private boolean loaded;

  EndymionSession(EndymionScript script, RunOptions options, boolean evaluates) {
    this.script = script;
    this.evaluates = evaluates;
    this.meter = new Meter(options);
    this.expander = new Expander(options, meter);
    this.machine = new Machine(meter, this);
  }

  @Override
  public Option<Queries> ownQueries() {
    if (script.statements.isEmpty()) {
      return Option.none();
    }
    loaded = true;
    Iterator<Statement> rest = script.statements.iterator();
    return Option.some(out -> rest.hasNext() ? answer(rest.next(), out) : null);
  }

  @Override
  public Queries queriesIn(Source text) {
    Iterator<Source> once = List.of(text).iterator();
    return queries(format -> once.hasNext() ? statements(once.next(), format) : null);
  }

  @Override
  public Queries queriesFrom(Lines input) {
    return queries(format -> completeLines(input, format));
  }

  private static List<Statement> statements(Source text, Format format) {
    if (!format.claims(text)) {
      return Parser.statements(text);
    }
    Term form = SymbolicForms.formOf(JsonTermReader.read(text, Signature.open()));
    return List.of(new Statement(form, text.span(0, text.text().length()), true));
  }

  /** The statements on the next line, and on as many more as they need. Null at the end. */
  private static @Nullable List<Statement> completeLines(Lines input, Format format) {
    Source text = input.next();
    while (text != null) {
      try {
        return statements(text, format);
      } catch (Rejection rejection) {
        Source more = Parser.isCutShort(rejection.diagnostics().head()) ? input.next() : null;
        if (more == null) {
          throw rejection;
        }
        text = Source.of(text.name(), text.text() + "\n" + more.text(), text.span(0, 0).line());
      }
    }
    return null;
  }

  private Queries queries(Function<Format, @Nullable List<Statement>> batches) {
    var waiting = new ArrayDeque<Statement>();
    return out -> {
      if (!loaded) {
        return load(out);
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

  /** Runs the file in silence, as one query that comes before the others. */
  private Outcome load(Results out) {
    loaded = true;
    silent = true;
    try {
      for (Statement statement : script.statements) {
        boolean matters = evaluates || expander.mayDefine(statement.form());
        Outcome outcome = matters ? answer(statement, out) : Outcome.DONE;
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
      Term form = expander.expand(statement.form(), statement.place());
      if (evaluates) {
        Term value = machine.evaluate(form, statement.place());
        if (statement.shown()) {
          write(value);
        }
      } else {
        defineMacrosOf(form, statement.place());
        write(form);
      }
      return Outcome.DONE;
    } catch (Rejection rejection) {
      return new Outcome.Refused(rejection.diagnostics());
    } catch (Stopped stopped) {
      return new Outcome.Stopped(stopped.stop);
    } catch (OutOfMemoryError full) {
      return new Outcome.Stopped(
          meter.stopped(Stop.Reason.MEMORY, "the memory limit was reached: the heap is full").stop);
    } finally {
      out.endLine();
    }
  }

  /** Runs the file and the query in silence, and accounts for the calls that stay in its value. */
  Either<io.vavr.collection.List<Diagnostic>, Explainer.Report> explain(Term query, Results out) {
    Outcome outcome = loaded ? Outcome.DONE : load(out);
    if (outcome instanceof Outcome.Done) {
      silent = true;
      outcome = answer(Statement.of(query), out);
    }
    if (outcome instanceof Outcome.Refused refused) {
      return Either.left(refused.diagnostics());
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      return Either.right(
          Explainer.Report.of(
              Option.none(), io.vavr.collection.List.empty(), Option.some(stopped.stop())));
    }
    Term value = machine.lastValue();
    return Either.right(
        Explainer.Report.of(Option.some(value), UnknownCalls.in(value, names()), Option.none()));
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
    Results out = results;
    if (out != null && !silent) {
      out.write(out.format() == Format.JSON ? SymbolicForms.termOf(value) : value, this::writeText);
    }
  }

  private void writeText(Term value, Output out) {
    Printer.write(
        value,
        text -> {
          meter.chore();
          out.write(text);
          return true;
        });
  }

  @Override
  public Iterable<String> names() {
    List<String> names = expander.names();
    names.addAll(machine.names());
    return names;
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(meter.steps(), meter.elapsed(), false);
  }

  @Override
  public boolean hasState() {
    return true;
  }

  @Override
  public Option<Explainer.Report> explainNow(Term query, Results out) {
    try {
      return Option.some(explain(query, out).getOrElseThrow(errors -> new Rejection(errors)));
    } finally {
      silent = false;
    }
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
    if (results == null || silent) {
      return;
    }
    if (results.format() == Format.JSON) {
      results.print(Printer.print(value));
    } else {
      write(value);
      results.out().flush();
    }
  }

  @Override
  public void report(String line) {
    if (results != null) {
      results.remark(line);
    }
  }
}

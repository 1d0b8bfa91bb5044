package dev.alces.languages.internal.statements;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.kernel.internal.machine.Stops;
import dev.alces.languages.internal.json.JsonTermReader;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Sources;
import dev.alces.strategies.explain.Explainer;
import dev.alces.strategies.explain.Explanation;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements in order. Before any other query it runs the script's own, once. Its queries
 * share their definitions, so they are never answered side by side.
 */
public abstract class StatementSession<S> implements Session {
  private final StatementScript<S> script;

  /** Where the present statement writes. */
  private @Nullable Results results;

  /** Whether the present statement runs for the sake of another, and so prints nothing. */
  private boolean silent;

  /** Whether the script's own statements have been started on. */
  private boolean loaded;

  protected StatementSession(StatementScript<S> script) {
    this.script = script;
  }

  protected abstract Meter meter();

  /**
   * Whether a statement of the script asks for something, and does not only prepare for queries.
   */
  protected abstract boolean asks(S statement);

  /** The statement for a query that came as JSON. */
  protected abstract S statementOf(Term json, Span place);

  /** A new tracker of this notation's brackets, strings and comments. */
  protected abstract Nesting nesting();

  /**
   * Runs a statement, and writes what it shows.
   *
   * @throws Rejection at an error
   * @throws Stopped at a limit
   */
  protected abstract void run(S statement);

  /** The value of a parsed query. It throws as {@link #run} does. */
  protected abstract Term valueOf(Term query);

  /** Why calls remain in a value. */
  protected abstract io.vavr.collection.List<Explanation> stuckIn(Term value);

  /** Where the present statement writes, even if it is silent. */
  protected final Results results() {
    return Objects.requireNonNull(results);
  }

  protected final boolean isSilent() {
    return silent;
  }

  /** A sink for the pieces of a text, which may be far longer than its term is large. */
  protected final Predicate<String> sinkOf(Output out) {
    Meter meter = meter();
    return piece -> {
      meter.chore();
      out.write(piece);
      return true;
    };
  }

  @Override
  public final Option<Queries> ownQueries() {
    for (S statement : script.statements) {
      if (asks(statement)) {
        loaded = true;
        Iterator<S> rest = script.statements.iterator();
        return Option.some(out -> rest.hasNext() ? answer(rest.next(), out, false) : null);
      }
    }
    return Option.none();
  }

  @Override
  public final Queries queriesIn(Source text) {
    Iterator<Source> once = List.of(text).iterator();
    return queries(
        format -> once.hasNext() ? statements(Sources.admit(once.next()), format) : null, true);
  }

  @Override
  public final Queries queriesFrom(Lines input) {
    return queries(format -> nesting().read(input, text -> statements(text, format)), false);
  }

  private List<S> statements(Source text, Format format) {
    if (!format.claims(text)) {
      return script.statementsOf(text);
    }
    Term json = JsonTermReader.read(text, Signature.open());
    return List.of(statementOf(json, text.span(0, text.text().length())));
  }

  private Queries queries(Function<Format, @Nullable List<S>> batches, boolean loadsSilently) {
    var waiting = new ArrayDeque<S>();
    return out -> {
      if (!loaded) {
        return load(out, loadsSilently);
      }
      try {
        while (waiting.isEmpty()) {
          List<S> batch = batches.apply(out.format());
          if (batch == null) {
            return null;
          }
          waiting.addAll(batch);
        }
      } catch (Rejection rejection) {
        return new Outcome.Refused(rejection.diagnostics());
      }
      return answer(waiting.remove(), out, false);
    };
  }

  /** Runs the script, as one query that comes before the others. */
  private Outcome load(Results out, boolean silently) {
    loaded = true;
    for (S statement : script.statements) {
      Outcome outcome = answer(statement, out, silently);
      if (!(outcome instanceof Outcome.Done)) {
        return outcome;
      }
    }
    return Outcome.DONE;
  }

  private Outcome answer(S statement, Results out, boolean silently) {
    return attempt(() -> run(statement), out, silently);
  }

  private Outcome attempt(Runnable work, Results out, boolean silently) {
    results = out;
    silent = silently;
    try {
      meter().poll();
      work.run();
      return Outcome.DONE;
    } catch (Rejection rejection) {
      return new Outcome.Refused(rejection.diagnostics());
    } catch (Stopped stopped) {
      return new Outcome.Stopped(stopped.stop);
    } catch (OutOfMemoryError full) {
      return new Outcome.Stopped(meter().stopped(Stops.memory()).stop);
    } finally {
      out.endLine();
    }
  }

  @Override
  public final Option<Explainer.Report> explainNow(Term query, Results out) {
    var reports = new ArrayList<Explainer.Report>();
    Runnable work =
        () -> {
          Term value = valueOf(query);
          reports.add(Explainer.Report.of(Option.some(value), stuckIn(value), Option.none()));
        };
    Outcome loading = loaded ? Outcome.DONE : load(out, true);
    Outcome outcome = loading instanceof Outcome.Done ? attempt(work, out, true) : loading;
    if (outcome instanceof Outcome.Refused refused) {
      throw new Rejection(refused.diagnostics());
    }
    return Option.some(
        outcome instanceof Outcome.Stopped stopped
            ? Explainer.Report.of(
                Option.none(), io.vavr.collection.List.empty(), Option.some(stopped.stop()))
            : reports.get(0));
  }

  @Override
  public final Statistics statistics() {
    return Statistics.of(meter().steps(), meter().elapsed(), false);
  }

  @Override
  public final boolean hasState() {
    return true;
  }
}

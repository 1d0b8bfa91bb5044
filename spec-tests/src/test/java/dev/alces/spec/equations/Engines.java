package dev.alces.spec.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.RunOptions.Evaluation;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.time.Duration;

/** What every engine of the kernel must do with one specimen. */
final class Engines {
  /** It only turns a hang into a failure. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

  private final JavaFunctions functions = new JavaFunctions();
  private final Specimen specimen;
  private final Program program;

  Engines(Specimen specimen) {
    this.specimen = specimen;
    this.program = specimen.build(functions).get();
  }

  Program program() {
    return program;
  }

  private static RunOptions options(Evaluation order, Engine engine) {
    return RunOptions.defaults().withEvaluation(order).withEngine(engine).withTimeout(PATIENCE);
  }

  /**
   * Without a step limit, so that compiled code speculates. One run answers all the queries, and
   * keeps its ground terms between them. The automatic engine comes first, since it changes form in
   * mid-run only while the program has no code yet.
   */
  void give(List<Answer> answers, Evaluation order) {
    for (Engine engine : List.of(Engine.AUTOMATIC, Engine.AUTOMATON, Engine.COMPILED)) {
      Run normalizing = program.run(options(order, engine));
      Run streaming = program.run(options(order, engine).withStackBytes(128 * 1024));
      for (Answer answer : answers) {
        String what = order + " " + engine + " on " + answer.query();
        assertThat(normalize(normalizing, answer.query()))
            .as("normalize, %s", what)
            .isEqualTo(Either.right(answer));
        functions.log.clear();
        var streamed = new Transcript(Integer.MAX_VALUE);
        assertThat(streaming.stream(answer.query(), streamed).map(Stop::reason).getOrNull())
            .as("stream, %s", what)
            .isNull();
        assertThat(streamed.events)
            .as("stream, %s", what)
            .isEqualTo(Transcript.of(answer.normalForm(), Integer.MAX_VALUE));
        assertThat(List.ofAll(functions.log))
            .as("streamed effects, %s", what)
            .isEqualTo(answer.effects());
      }
    }
  }

  /** What the lazy automaton finds within so many steps, unless that is too large as a tree. */
  Option<Answer> answerWithin(long steps, Term query) {
    return normalize(
            program.run(options(Evaluation.LAZY, Engine.AUTOMATON).withMaxSteps(steps)), query)
        .toOption()
        .filter(
            answer ->
                Budget.attempt(() -> new Budget(specimen.budget()).walk(answer.normalForm()))
                    .isDefined());
  }

  /** The stream of the query begins with the constructors that its reduct begins with. */
  int beginStreamAs(Term query, Term reduct) {
    List<Transcript.Event> settled =
        List.ofAll(Transcript.of(reduct, 200))
            .takeWhile(event -> !event.root().exists(specimen::isDefined))
            .dropRightWhile(event -> event.root().isEmpty());
    for (Engine engine : settled.isEmpty() ? List.<Engine>empty() : List.of(Engine.values())) {
      Run run = program.run(options(Evaluation.LAZY, engine));
      var streamed = new Transcript(settled.size());
      streamed.take(visitor -> run.stream(query, visitor));
      assertThat(List.ofAll(streamed.events)).as("%s on %s", engine, query).isEqualTo(settled);
    }
    return settled.size();
  }

  /** Every engine needs exactly the steps that the automaton takes. Gives their number. */
  long takeTheSameSteps(Answer answer, Evaluation order) {
    Run counting = program.run(options(order, Engine.AUTOMATON).withMaxSteps(Long.MAX_VALUE / 2));
    assertThat(normalize(counting, answer.query())).isEqualTo(Either.right(answer));
    long steps = counting.statistics().steps();
    for (Engine engine : List.of(Engine.values())) {
      String what = order + " " + engine + " on " + answer.query() + " in " + steps + " steps";
      for (long limit : List.of(2 * steps + 1_000, steps)) {
        Run run = program.run(options(order, engine).withMaxSteps(limit));
        assertThat(normalize(run, answer.query()))
            .as("%s of %d", what, limit)
            .isEqualTo(Either.right(answer));
        assertThat(run.statistics().steps()).as("%s of %d", what, limit).isEqualTo(steps);
      }
      if (steps > 0) {
        Run run = program.run(options(order, engine).withMaxSteps(steps - 1));
        assertThat(normalize(run, answer.query()))
            .as("%s, given one fewer", what)
            .isEqualTo(Either.left(Stop.Reason.STEPS));
      }
    }
    return steps;
  }

  private Either<Stop.Reason, Answer> normalize(Run run, Term query) {
    functions.log.clear();
    return run.normalize(query)
        .bimap(
            Stop::reason, normalForm -> new Answer(query, normalForm, List.ofAll(functions.log)));
  }
}

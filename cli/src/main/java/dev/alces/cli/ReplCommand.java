package dev.alces.cli;

import io.vavr.collection.List;

/** {@code alces repl}. */
final class ReplCommand implements Command {
  @Override
  public String name() {
    return "repl";
  }

  @Override
  public String synopsis() {
    return "[FILE] [OPTION]...";
  }

  @Override
  public String purpose() {
    return "answer queries as they are typed";
  }

  @Override
  public List<Flag> flags() {
    return List.of(RunCommand.MOST, RunCommand.DISTINCT, Loading.STRATEGY, Loading.WITH)
        .appendAll(Running.FLAGS.remove(Running.TIMEOUT))
        .appendAll(List.of(Running.MEMO, Running.JOBS))
        .appendAll(Loading.FLAGS);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    new Repl(this, console).converse(arguments);
    return Exit.DONE;
  }
}

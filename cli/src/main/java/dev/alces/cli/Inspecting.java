package dev.alces.cli;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.languages.internal.session.Executable;
import io.vavr.collection.List;
import io.vavr.control.Either;

/** What the commands that look into a program's rules have in common. */
final class Inspecting {
  private Inspecting() {}

  /**
   * The program that is the first operand.
   *
   * @throws Misuse if its rules are made only while it runs
   */
  static Executable load(Command command, Arguments arguments) {
    return withRules(command, Loading.load(arguments.operands(1).headOption(), arguments));
  }

  static Executable withRules(Command command, Executable script) {
    if (!script.hasFixedRules()) {
      throw Misuse.of(
          "alces "
              + command.name()
              + " does not apply to this notation, whose definitions are made while it runs",
          "use an .eqn, .rec, .eln or .lgi file");
    }
    return script;
  }

  /** The options, with this limit on steps unless they have a limit. */
  static RunOptions bounded(RunOptions options, long steps) {
    return options.maxSteps().isEmpty() && options.timeout().isEmpty()
        ? options.withMaxSteps(steps)
        : options;
  }

  static Term term(Script script, String text) {
    return orMisuse(script.parse(Source.of("<query>", text)));
  }

  static <T> T orMisuse(Either<Diagnostic, T> read) {
    return Loading.orMisuse(read.mapLeft(List::of));
  }
}

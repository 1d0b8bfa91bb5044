package dev.alces.cli;

import dev.alces.languages.internal.session.Executable;
import dev.alces.strategies.lint.Lints;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code alces check}. */
final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public String synopsis() {
    return "FILE [OPTION]...";
  }

  @Override
  public String purpose() {
    return "report errors and doubtful rules, and whether the equations are left-sequential";
  }

  @Override
  public List<Flag> flags() {
    return Loading.FLAGS;
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Option<String> file = arguments.operands(1).headOption();
    if (file.isEmpty()) {
      throw arguments.misuse("no program is given");
    }
    Executable script = Loading.load(file, arguments);
    if (!script.errors().isEmpty()) {
      throw new Misuse(script.errors());
    }
    console.report("warning", script.warnings());
    console.report("warning", Lints.of(script.program(), script::print));
    return console.print(file.get() + ": " + script.summary());
  }
}

package dev.alces.cli;

import dev.alces.kernel.RunOptions;
import dev.alces.languages.internal.endymion.EndymionScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import io.vavr.collection.List;

/** {@code alces expand}. */
final class ExpandCommand implements Command {
  private static final Flag FORM =
      new Flag("-e", "FORM", "a form, in place of the file's or standard input's; may be repeated");

  @Override
  public String name() {
    return "expand";
  }

  @Override
  public String synopsis() {
    return "[FILE] [-e FORM]... [OPTION]...";
  }

  @Override
  public String purpose() {
    return "expand the macros of an .edy program, without evaluating";
  }

  @Override
  public List<Flag> flags() {
    return List.of(FORM, Watching.TRACE).appendAll(Running.FLAGS).appendAll(Loading.FLAGS);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    RunOptions options = Running.start(arguments, console);
    Executable script = Loading.load(arguments.operands(1).headOption(), arguments);
    if (!(script instanceof EndymionScript endymion)) {
      throw Misuse.of(
          "this program's notation has no macros to expand", "give an .edy file, or --lang edy");
    }
    var watching = new Watching(console);
    watching.begin(script, arguments.has(Watching.TRACE), false);
    Session session = endymion.startExpanding(watching.observing(options));
    Exit exit =
        new Answering(session).all(arguments.all(FORM), new Results(console.out()), console);
    watching.end();
    return exit;
  }
}

package dev.alces.cli;

import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.text.Advice;
import io.vavr.collection.List;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** The {@code alces} command. */
public final class Main {
  /** In the order of the help. */
  static final List<Command> COMMANDS =
      List.of(
          new RunCommand(),
          new CheckCommand(),
          new ExplainCommand(),
          new LawCommand(),
          new GraphCommand(),
          new ExpandCommand(),
          new ExportCommand(),
          new ReplCommand());

  private Main() {}

  /** Runs the command on the process's own streams, and exits with its status. */
  public static void main(String[] arguments) {
    var console =
        new Console(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            true);
    System.exit(run(Spellings.arguments(arguments), console));
  }

  /**
   * Does what the arguments say, and gives the exit status. It throws nothing, writes UTF-8, and
   * closes no stream.
   */
  public static int run(
      List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
    return run(arguments, new Console(in, out, err, false));
  }

  private static int run(List<String> arguments, Console console) {
    return Worker.run(console, () -> dispatch(arguments, console)).status();
  }

  private static Exit dispatch(List<String> words, Console console) {
    if (words.isEmpty()) {
      console.message(Help.overview());
      return Exit.BAD_INPUT;
    }
    String first = words.head();
    if (first.equals("--version")) {
      String version = Main.class.getPackage().getImplementationVersion();
      return console.print("alces " + (version == null ? "(not packaged)" : version));
    }
    if (first.equals("help") || Flag.HELP.isNamed(first)) {
      return console.print(words.size() == 1 ? Help.overview() : Help.of(command(words.get(1))));
    }
    Command command = command(first);
    Arguments arguments = Arguments.parse(command, words.tail());
    if (arguments.has(Console.FORMAT) && arguments.text(Console.FORMAT).equalsIgnoreCase("json")) {
      console.use(Format.JSON);
    }
    arguments.check();
    return arguments.has(Flag.HELP)
        ? console.print(Help.of(command))
        : command.run(arguments, console);
  }

  private static Command command(String name) {
    for (Command command : COMMANDS) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    Arguments.refuseTypographicDash(name);
    List<String> names = COMMANDS.map(Command::name);
    String otherwise =
        name.indexOf('.') > 0
            ? "put a command before the file: alces run " + name
            : "start with " + Advice.either(names) + "; alces --help describes them";
    throw Misuse.of(
        (name.startsWith("-") ? "expected a command, but found " : "unknown command ") + name,
        Advice.correct(name, names.append("--help").append("--version"), otherwise));
  }
}

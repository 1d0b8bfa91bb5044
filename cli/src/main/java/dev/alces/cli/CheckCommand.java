package dev.alces.cli;

import dev.alces.kernel.Classification;
import dev.alces.languages.Script;
import dev.alces.languages.internal.json.JsonLine;
import dev.alces.languages.internal.json.JsonReports;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.text.Advice;
import dev.alces.strategies.lint.Lints;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code alces check}. */
final class CheckCommand implements Command {
  private static final int WIDTH = 96;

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
    return "report errors and doubtful rules, and the order in which each symbol is matched";
  }

  @Override
  public List<Flag> flags() {
    return Loading.FLAGS.append(Loading.WITH).append(Console.FORMAT);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Option<String> file = arguments.operands(1).headOption();
    if (file.isEmpty()) {
      throw arguments.misuse("no program is given");
    }
    Format format = console.format(arguments);
    Executable script = Loading.load(file, arguments);
    if (!script.errors().isEmpty()) {
      throw new Misuse(script.errors());
    }
    Script whole = arguments.has(Loading.WITH) ? Loading.withStrategies(script, arguments) : script;
    console.report("warning", whole.warnings());
    console.report("warning", Lints.of(script.program(), script::print));
    List<Classification> classes = script.classes();
    if (format == Format.JSON) {
      return console.print(JsonLine.text(JsonReports.check(file.get(), script.summary(), classes)));
    }
    return console.print(file.get() + ": " + script.summary() + lines(classes));
  }

  /** The left-sequential symbols together, and then each other one with its reason. */
  private static String lines(List<Classification> classes) {
    var text = new StringBuilder();
    int lineStart = 0;
    for (Classification each : classes) {
      if (each.order() == Classification.Order.LEFT_SEQUENTIAL) {
        String name = each.symbol().name();
        if (text.isEmpty()) {
          text.append("\n  left-sequential: ");
        } else if (text.length() - lineStart + name.length() > WIDTH) {
          lineStart = text.length();
          text.append(",\n    ");
        } else {
          text.append(", ");
        }
        text.append(name);
      }
    }
    for (Classification each : classes) {
      if (each.order() != Classification.Order.LEFT_SEQUENTIAL) {
        text.append("\n  ").append(Advice.word(each.order())).append(": ");
        text.append(each.symbol().name()).append(", since ").append(each.reason());
      }
    }
    return text.toString();
  }
}

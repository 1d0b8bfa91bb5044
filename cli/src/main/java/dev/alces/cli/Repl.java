package dev.alces.cli;

import dev.alces.kernel.Source;
import dev.alces.kernel.internal.machine.Stops;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dialogue of {@code alces repl}. No error ends it, and a failed entry changes nothing. */
final class Repl {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private final Command command;
  private final Console console;
  private final EnumSet<Directive> shown = EnumSet.noneOf(Directive.class);
  private @Nullable Workspace workspace;

  /** What was loaded last, or failed to load: that is the file which is being mended. */
  private @Nullable Arguments origin;

  private boolean interactive;
  private boolean ended;
  private int line = 1;

  Repl(Command command, Console console) {
    this.command = command;
    this.console = console;
  }

  void converse(Arguments arguments) {
    boolean loads = !arguments.operands(1).isEmpty() || arguments.has(Loading.LANG);
    try (Prompt prompt = prompt()) {
      if (interactive) {
        console.message("Alces. Type :help for help, and Ctrl-D to leave.");
      }
      if (loads) {
        attempt(() -> load(arguments));
      }
      while (!ended) {
        String text = prompt.next();
        if (text == null) {
          break;
        }
        attempt(() -> obey(Entry.of(text)));
        line += (int) text.chars().filter(c -> c == '\n').count() + 1;
      }
    }
  }

  private Prompt prompt() {
    if (console.hasOwnStreams()
        && Terminals.isTerminal(Terminals.INPUT)
        && Terminals.isTerminal(Terminals.OUTPUT)) {
      try {
        Prompt editor = new LineEditor(this::isUnfinished, this::names);
        interactive = true;
        return editor;
      } catch (IOException uncontrollable) {
        console.message("alces: warning: lines cannot be edited on this terminal");
      }
    }
    return Prompt.piped(console.input(), this::isUnfinished);
  }

  private boolean isUnfinished(String text) {
    return workspace != null && Entry.of(text).isUnfinished(workspace.script());
  }

  private Iterable<String> names() {
    return workspace == null ? List.empty() : workspace.names();
  }

  private void attempt(Runnable action) {
    try {
      action.run();
    } catch (Misuse misuse) {
      console.report("error", misuse.diagnostics());
    } catch (Rejection rejection) {
      console.report("error", rejection.diagnostics());
    } catch (OutOfMemoryError full) {
      console.report(Stops.memory());
    } catch (UncheckedIOException nobodyReads) {
      throw nobodyReads;
    } catch (RuntimeException | StackOverflowError fault) {
      console.message(console.describe("internal error", Worker.describe(fault)));
    }
    console.out().flush();
  }

  private void obey(Entry entry) {
    String rest = entry.rest().strip();
    if (entry.word().isEmpty()) {
      if (!rest.isEmpty() && !entry.isComment(loaded().script())) {
        loaded().ask(source(entry.rest()), shown);
      }
      return;
    }
    Directive directive = Directive.named(entry.word());
    if (!directive.takesOperands() && !rest.isEmpty()) {
      throw Misuse.of(directive.word() + " takes nothing", "write just " + directive.word());
    }
    switch (directive) {
      case LOAD -> load(arguments(rest));
      case RELOAD -> reload();
      case MORE -> loaded().more(count(rest), shown);
      case STRATEGY -> loaded().steer(rest.isEmpty() ? Option.none() : Option.some(source(rest)));
      case TRACE, PROFILE, PROOF, STATS -> show(directive, rest);
      case EXPLAIN -> loaded().explain(source(rest));
      case HELP -> console.print(Directive.help());
      case QUIT -> ended = true;
    }
  }

  private void show(Directive directive, String query) {
    if (!query.isEmpty()) {
      Set<Directive> once = EnumSet.copyOf(shown);
      once.add(directive);
      loaded().ask(source(query), once);
    } else if (shown.remove(directive)) {
      console.message(directive.word() + " is off");
    } else {
      if (directive == Directive.PROOF) {
        loaded().steered(true);
      }
      shown.add(directive);
      console.message(directive.word() + " is on");
    }
  }

  private void load(Arguments arguments) {
    origin = arguments;
    workspace = new Workspace(arguments, console);
    if (interactive) {
      console.message(workspace.summary());
    }
  }

  private void reload() {
    if (origin == null) {
      throw noProgram();
    }
    Workspace before = workspace;
    load(origin);
    if (before != null && before.arguments.equals(origin)) {
      loaded().steer(before.strategy());
    }
  }

  private Arguments arguments(String text) {
    if (text.isEmpty()) {
      throw Misuse.of("no program is given", "write " + Directive.LOAD.usage());
    }
    List<String> words =
        Spellings.exists(text)
            ? List.of("--", text)
            : List.ofAll(
                WORD.matcher(text)
                    .results()
                    .map(word -> word.group(word.start(1) >= 0 ? 1 : word.start(2) >= 0 ? 2 : 3)));
    Arguments arguments = Arguments.parse(command, words);
    arguments.check();
    return arguments;
  }

  private static Option<Long> count(String text) {
    if (text.isEmpty()) {
      return Option.none();
    }
    if (!text.matches("0*[1-9][0-9]{0,17}")) {
      throw Misuse.of(
          "'" + text + "' is not a number of results", "write a whole number, 1 or more");
    }
    return Option.some(Long.parseLong(text));
  }

  private Source source(String text) {
    return Source.of("<repl>", text, line);
  }

  private Workspace loaded() {
    if (workspace == null) {
      throw noProgram();
    }
    return workspace;
  }

  private static Misuse noProgram() {
    return Misuse.of("no program is loaded", "write :load FILE, or :load --lang wl");
  }
}

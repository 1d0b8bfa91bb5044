package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Entries from a terminal, with editing, history and completion. Only this class loads JLine. */
final class LineEditor implements Prompt {
  /** A history that cannot be saved is not worth a stack trace. The level lasts while this does. */
  private final Logger log = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final LineReader reader;

  /**
   * Takes over the process's terminal. Between entries, Ctrl-C interrupts the calling thread.
   *
   * @throws IOException if the terminal cannot be controlled
   */
  LineEditor(Predicate<String> unfinished, Supplier<Iterable<String>> names) throws IOException {
    log.setLevel(Level.OFF);
    try {
      terminal =
          TerminalBuilder.builder()
              .system(true)
              .provider("exec")
              .dumb(false)
              .graphemeCluster(false)
              .encoding(UTF_8)
              .build();
    } catch (IllegalStateException none) {
      throw new IOException(none);
    }
    Thread worker = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> worker.interrupt());
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("alces")
            .parser((text, cursor, context) -> parse(text, cursor, context, unfinished))
            .completer((unused, line, found) -> complete(line, names, found))
            .variable(LineReader.HISTORY_FILE, historyFile())
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.. ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .build();
  }

  private static Path historyFile() {
    String chosen = System.getenv("ALCES_HISTORY");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".alces_history")
        : Path.of(chosen);
  }

  private static ParsedLine parse(
      String text, int cursor, Parser.ParseContext context, Predicate<String> unfinished) {
    if (context == Parser.ParseContext.ACCEPT_LINE && unfinished.test(text)) {
      throw new EOFError(-1, -1, "the query is unfinished");
    }
    return new Typed(text, cursor, Completion.start(text, cursor));
  }

  private static void complete(
      ParsedLine line, Supplier<Iterable<String>> names, List<Candidate> found) {
    for (String word : Completion.of(line.line(), line.cursor(), names)) {
      found.add(new Candidate(word, word, null, null, null, null, word.startsWith(":")));
    }
  }

  @Override
  public @Nullable String next() {
    Thread.interrupted();
    try {
      return reader.readLine("alces> ");
    } catch (UserInterruptException dropped) {
      Thread.interrupted();
      return "";
    } catch (EndOfFileException | IOError ended) {
      return null;
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A text whose one word is the part before the cursor that is to be completed. */
  private record Typed(String line, int cursor, int start)
      implements org.jline.reader.CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - start;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }
}

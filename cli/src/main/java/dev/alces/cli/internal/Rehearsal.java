package dev.alces.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.cli.Main;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs typical commands in one JVM, which meanwhile lists the classes that are worth archiving. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Runs the commands in the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    List<List<String>> commands = commands(Path.of(arguments[0]));
    for (List<String> command : commands.init()) {
      Main.run(command, InputStream.nullInputStream(), System.out, System.err);
    }
    Main.main(commands.last().toJavaArray(String[]::new));
  }

  /** The arguments of each command. Regular expressions are kept out of the archive. */
  public static List<List<String>> commands(Path file) throws IOException {
    return List.ofAll(Files.readAllLines(file, UTF_8))
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\\|", -1)).map(String::strip));
  }
}

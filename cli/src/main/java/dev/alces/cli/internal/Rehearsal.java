package dev.alces.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.cli.Main;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Runs typical commands in one JVM, which meanwhile lists the classes that are worth archiving. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Runs the commands in the file that the one argument names. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    List<List<String>> commands = commands(Path.of(arguments[0]));
    for (List<String> command : commands.init()) {
      Main.run(command, InputStream.nullInputStream(), System.out, System.err);
    }
    loadOwnClasses();
    Main.main(commands.last().toJavaArray(String[]::new));
  }

  /** A single class that the archive lacks would make a run read the whole index of the jar. */
  private static void loadOwnClasses() throws IOException, ClassNotFoundException {
    try (var jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String file = entry.getName();
        if (file.startsWith("dev/alces/") && file.endsWith(".class")) {
          String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
          Class.forName(name, false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }

  /** The arguments of each command. Regular expressions are kept out of the archive. */
  public static List<List<String>> commands(Path file) throws IOException {
    return List.ofAll(Files.readAllLines(file, UTF_8))
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\\|", -1)).map(String::strip));
  }
}

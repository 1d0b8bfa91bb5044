package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What one command printed, and how it ended. */
record Transcript(int status, String out, String err) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs a command on a program, which is first written to the file. */
  static Transcript of(String command, Path file, String program, String... words) {
    try {
      Files.writeString(file, program);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return of(
        InputStream.nullInputStream(), List.of(command, file.toString()).appendAll(List.of(words)));
  }

  static Transcript of(String input, List<String> words) {
    return of(new ByteArrayInputStream(input.getBytes(UTF_8)), words);
  }

  static Transcript of(InputStream in, List<String> words) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Main.run(words, in, out, err);
    return new Transcript(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a command in a JVM of its own, which has these options. Its output must be short. */
  static Transcript ofProcess(List<String> options, List<String> words)
      throws IOException, InterruptedException {
    List<String> command =
        List.of(JAVA)
            .appendAll(options)
            .appendAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()))
            .appendAll(words);
    Process process = new ProcessBuilder(command.asJava()).start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Transcript(process.waitFor(), out, err);
  }
}

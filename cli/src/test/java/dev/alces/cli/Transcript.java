package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What one command printed, and how it ended. */
record Transcript(int status, String out, String err) {
  /** Runs a command on a program, which is first written to the file. */
  static Transcript of(String command, Path file, String program, String... words) {
    try {
      Files.writeString(file, program);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    List<String> all = List.of(command, file.toString()).appendAll(List.of(words));
    int status = Main.run(all, InputStream.nullInputStream(), out, err);
    return new Transcript(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}

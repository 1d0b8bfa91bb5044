package dev.alces.languages.internal.text;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.internal.text.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;

/** Finds and reads the files of a program. */
public final class SourceFiles {
  private SourceFiles() {}

  /**
   * The text of a file.
   *
   * @param wanted the place that asks for the file, if another file does
   * @throws Rejection if it cannot be read
   */
  public static Source read(Path file, Option<Span> wanted) {
    String cannot = "cannot read " + file + ": ";
    try {
      return Source.of(file.toString(), Decoding.text(Files.readAllBytes(file)));
    } catch (NoSuchFileException missing) {
      Option<String> meant =
          Spelling.closest(String.valueOf(file.getFileName()), names(file.resolveSibling("")));
      throw Rejection.of(
          wanted,
          cannot + "there is no such file",
          meant.isEmpty()
              ? "check the name, or create the file"
              : "check the name: there is " + file.resolveSibling(meant.get()));
    } catch (AccessDeniedException denied) {
      throw Rejection.of(wanted, cannot + "permission is denied", "make the file readable");
    } catch (IOException failure) {
      String reason = Files.isDirectory(file) ? "it is a folder" : failure.getMessage();
      throw Rejection.of(wanted, cannot + reason, "name a file that holds a program");
    }
  }

  /** The file of the folder with this name in any letter case, or else where it would be. */
  public static Path find(Path folder, String name) {
    Path exact = folder.resolve(name);
    if (Files.exists(exact)) {
      return exact;
    }
    Path lowerCase = folder.resolve(name.toLowerCase(Locale.ROOT));
    if (!Files.exists(lowerCase)) {
      for (String other : names(folder)) {
        if (other.equalsIgnoreCase(name)) {
          return folder.resolve(other);
        }
      }
    }
    return lowerCase;
  }

  /** The names in a folder, in order; none if it cannot be listed. */
  private static List<String> names(Path folder) {
    var names = new ArrayList<String>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        names.add(String.valueOf(file.getFileName()));
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      return List.empty();
    }
    return List.ofAll(names).sorted();
  }
}

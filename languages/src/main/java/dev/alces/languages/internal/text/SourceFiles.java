package dev.alces.languages.internal.text;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.internal.text.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;

/** Reads the files that the user names. Those that a program names go through {@link Importer}. */
public final class SourceFiles {
  private SourceFiles() {}

  /**
   * The {@linkplain Sources clean} text of a file, which may be a pipe.
   *
   * @throws Rejection if it cannot be read
   */
  public static Source read(Path file) {
    return read(file, Option.none());
  }

  static Source read(Path file, Option<Span> wanted) {
    String cannot = "cannot read " + file + ": ";
    try {
      return Sources.decode(file.toString(), bytes(file, wanted));
    } catch (NoSuchFileException missing) {
      List<String> names = entries(file.resolveSibling("")).map(SourceFiles::name);
      Option<String> meant = Spelling.closest(name(file), names);
      throw Rejection.of(
          wanted,
          cannot + "there is no such file",
          meant.isEmpty()
              ? "check the name, or create the file"
              : "check the name: there is " + sibling(file, meant.get()));
    } catch (AccessDeniedException denied) {
      throw Rejection.of(wanted, cannot + "permission is denied", "make the file readable");
    } catch (IOException failure) {
      String reason = Files.isDirectory(file) ? "it is a folder" : failure.getMessage();
      throw Rejection.of(wanted, cannot + reason, "name a file that holds a program");
    }
  }

  /** As text, since a locale may not be able to spell the name of a file that it lists. */
  private static String sibling(Path file, String name) {
    Path folder = file.getParent();
    return folder == null ? name : folder + file.getFileSystem().getSeparator() + name;
  }

  private static byte[] bytes(Path file, Option<Span> wanted) throws IOException {
    int most = (int) Limit.SOURCE_SIZE.most();
    if (Files.size(file) <= most) {
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = Files.isRegularFile(file) ? in.readAllBytes() : in.readNBytes(most + 1);
        if (bytes.length <= most) {
          return bytes;
        }
      }
    }
    throw new Rejection(Limit.SOURCE_SIZE.refusal(file.toString(), wanted));
  }

  /** The last part of a path. Bytes that the locale cannot spell are taken as UTF-8. */
  static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    String path = name.indexOf('\uFFFD') < 0 ? null : file.toUri().getPath();
    if (path == null) {
      return name;
    }
    int end = path.length() - (path.endsWith("/") ? 1 : 0);
    return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
  }

  /** What a folder holds, in order; nothing if it cannot be listed. */
  static List<Path> entries(Path folder) {
    var entries = new ArrayList<Path>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        entries.add(file);
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      return List.empty();
    }
    entries.sort(null);
    return List.ofAll(entries);
  }
}

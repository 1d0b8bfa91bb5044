package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.LoadOptions;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the files that a program names. Immutable.
 *
 * <p>A name finds a file whose accents are composed otherwise, or whose extension is in upper or
 * lower case. Only regular files are read, since a device or a pipe may never answer. If imports
 * are {@linkplain LoadOptions#withImportsConfinedTo confined}, a file outside is refused in the
 * same words whether it exists or not.
 */
public final class Importer {
  /** The folders below which imports must lie, or null if they may lie anywhere. */
  private final @Nullable List<Path> allowed;

  private final List<Path> libraries;
  private final boolean anyCase;

  private Importer(@Nullable List<Path> allowed, List<Path> libraries, boolean anyCase) {
    this.libraries = libraries;
    this.allowed = allowed;
    this.anyCase = anyCase;
  }

  public static Importer of(LoadOptions options) {
    List<Path> folders = options.importsConfinedTo().getOrNull();
    return new Importer(
        folders == null ? null : folders.appendAll(options.libraries()),
        options.libraries(),
        false);
  }

  /** This importer, for a notation in which the letter case of a whole name does not matter. */
  public Importer inAnyCase() {
    return new Importer(allowed, libraries, true);
  }

  /**
   * The file that a name means in a folder, if there is one and it may be read. This is for a
   * search through several folders.
   */
  public Option<Path> find(Path folder, String name) {
    try {
      Path file = permitted(folder, name);
      return file != null && Files.exists(file) ? Option.some(file) : Option.none();
    } catch (InvalidPathException invalid) {
      return Option.none();
    }
  }

  /**
   * The file that a name means in a folder or a library, or else where it would be in the folder.
   *
   * @throws Rejection if it may not be read
   */
  public Path locate(Path folder, String name, Option<Span> wanted) {
    for (Path place : libraries.prepend(folder)) {
      for (Path found : find(place, name)) {
        return found;
      }
    }
    try {
      Path file = permitted(folder, name);
      if (file == null) {
        throw Rejection.of(
            wanted,
            "cannot read " + name + ": it is outside the folders to which imports are confined",
            "put the file in one of these folders, or its text in the program");
      }
      return file;
    } catch (InvalidPathException invalid) {
      throw Rejection.of(wanted, "no file can have this name here", "give the file a plainer name");
    }
  }

  /**
   * The {@linkplain Sources clean} text of a file that {@link #find} or {@link #locate} gave.
   *
   * @throws Rejection if it cannot be read
   */
  public Source read(Path file, Option<Span> wanted) {
    if (!Files.isRegularFile(file) && Files.exists(file) && !Files.isDirectory(file)) {
      throw Rejection.of(
          wanted,
          "cannot read " + file + ": it is a device or a pipe",
          "name a file that holds a program");
    }
    return SourceFiles.read(file, wanted);
  }

  private @Nullable Path permitted(Path folder, String name) {
    if (allowed == null) {
      return spelt(resolve(folder, name));
    }
    Path base = real(folder);
    if (base == null || base.equals(folder.toAbsolutePath().normalize())) {
      base = folder;
    }
    // Dots are resolved in the text of the name, so that it cannot probe folders on a detour.
    Path file = resolve(base, name).normalize();
    if (!isInside(file.toAbsolutePath().normalize(), allowed, true)) {
      return null;
    }
    Path spelt = spelt(file);
    Path real = real(spelt);
    return real != null && isInside(real, allowed, false) ? spelt : null;
  }

  /** A name that the locale cannot spell is taken as UTF-8, which a URI can carry to the system. */
  private static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException unspellable) {
      try {
        String uri = new URI("file", "", "/" + name, null).toASCIIString();
        Path rooted = Path.of(URI.create(uri));
        return name.startsWith("/")
            ? folder.resolve(rooted)
            : folder.resolve(rooted.subpath(0, rooted.getNameCount()));
      } catch (URISyntaxException | IllegalArgumentException invalid) {
        throw unspellable;
      }
    }
  }

  private static boolean isInside(Path file, List<Path> folders, boolean asWritten) {
    for (Path folder : folders) {
      Path real = real(folder);
      if ((real != null && isBelow(file, real))
          || (asWritten && isBelow(file, folder.toAbsolutePath().normalize()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBelow(Path file, Path folder) {
    return file.startsWith(folder) && !file.equals(folder);
  }

  /** The path without links, also of a file that is missing. Null if a link leads nowhere. */
  private static @Nullable Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    Path known = absolute.getRoot();
    for (Path part : absolute) {
      if (!Files.exists(known.resolve(part), LinkOption.NOFOLLOW_LINKS)) {
        break;
      }
      known = known.resolve(part);
    }
    try {
      int count = known.getNameCount();
      return count == absolute.getNameCount()
          ? known.toRealPath()
          : known.toRealPath().resolve(absolute.subpath(count, absolute.getNameCount()));
    } catch (IOException broken) {
      return null;
    }
  }

  /** The path as the file system spells it. It is unchanged from the first part that is missing. */
  private Path spelt(Path file) {
    if (Files.exists(file)) {
      return file;
    }
    Path found = file.getRoot() == null ? file.getFileSystem().getPath("") : file.getRoot();
    int count = file.getNameCount();
    for (int i = 0; i < count; i++) {
      Path next = entry(found, file.getName(i));
      if (next == null) {
        return found.resolve(file.subpath(i, count));
      }
      found = next;
    }
    return found;
  }

  private @Nullable Path entry(Path folder, Path part) {
    Path exact = folder.resolve(part);
    if (Files.exists(exact)) {
      return exact;
    }
    String wanted = Sources.composed(SourceFiles.name(exact));
    int dot = wanted.lastIndexOf('.');
    int stem = anyCase ? 0 : dot < 0 ? wanted.length() : dot;
    if (wanted.getBytes(UTF_8).length == wanted.length()) {
      // The usual spellings are tried without a listing, since a search misses in most folders.
      String rest = wanted.substring(stem);
      for (String end : List.of(rest.toLowerCase(Locale.ROOT), rest.toUpperCase(Locale.ROOT))) {
        Path usual = folder.resolve(wanted.substring(0, stem) + end);
        if (Files.exists(usual)) {
          return usual;
        }
      }
      if (!anyCase) {
        return null;
      }
    }
    for (Path entry : SourceFiles.entries(folder)) {
      String name = Sources.composed(SourceFiles.name(entry));
      if (name.equalsIgnoreCase(wanted) && name.regionMatches(0, wanted, 0, stem)) {
        return entry;
      }
    }
    return null;
  }
}

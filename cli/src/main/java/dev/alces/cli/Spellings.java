package dev.alces.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.languages.internal.text.Sources;
import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Arguments and file names beyond ASCII. The JVM spells both by the locale, which is often not the
 * one in which they were written. So they are read as a file's lines are: as UTF-8 if they are
 * valid as such, and otherwise in the locale's encoding or, where that has failed, Windows-1252.
 */
final class Spellings {
  /** What the JVM has made of a byte that the locale does not know. */
  private static final char LOST = '\uFFFD';

  private Spellings() {}

  /** The process's arguments as they were meant. */
  static List<String> arguments(String[] given) {
    String[] meant = given.clone();
    for (int i = 0; i < given.length; i++) {
      if (!isAscii(given[i])) {
        meant[i] = given[i].indexOf(LOST) < 0 ? reread(given[i]) : recovered(given, i);
      }
    }
    return List.of(meant);
  }

  /**
   * The file of this name, however the name is stored.
   *
   * @throws Misuse if there is none, and the locale cannot even spell the name
   */
  static Path path(String name) {
    if (!isAscii(name) && File.separatorChar == '/' && !exists(name)) {
      for (byte[] stored :
          List.of(
              name.getBytes(UTF_8),
              Normalizer.normalize(name, Normalizer.Form.NFC).getBytes(UTF_8),
              Normalizer.normalize(name, Normalizer.Form.NFD).getBytes(UTF_8),
              name.getBytes(Charset.forName("windows-1252")))) {
        if (name.indexOf('\0') < 0 && Files.exists(pathOf(stored))) {
          return pathOf(stored);
        }
      }
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw Misuse.of(
          "cannot read " + name + ": there is no such file", "check the name, or create the file");
    }
  }

  /** Whether there is a file of this name, as the locale spells it. */
  static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException unspellable) {
      return false;
    }
  }

  /** Only a URI makes a path of given bytes. */
  private static Path pathOf(byte[] name) {
    var uri = new StringBuilder("file:///");
    for (byte each : name) {
      if (each != '/') {
        uri.append('%').append(HexFormat.of().toHexDigits(each));
      } else if (uri.charAt(uri.length() - 1) != '/') {
        uri.append('/');
      }
    }
    Path absolute = Path.of(URI.create(uri.toString()));
    return name[0] == '/' ? absolute : absolute.subpath(0, absolute.getNameCount());
  }

  private static String reread(String word) {
    String locale = System.getProperty("sun.jnu.encoding", "UTF-8");
    byte[] bytes = word.getBytes(Charset.isSupported(locale) ? Charset.forName(locale) : UTF_8);
    String utf8 = new String(bytes, UTF_8);
    return Arrays.equals(utf8.getBytes(UTF_8), bytes) && !isAscii(utf8) ? utf8 : word;
  }

  /** Linux still has the bytes, unless the argument came from one of java's own @files. */
  private static String recovered(String[] given, int index) {
    try {
      String[] line = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
      int at = line.length - 1 - given.length + index;
      return at > 0 && asciiOf(line[at]).equals(asciiOf(given[index]))
          ? Sources.decode("", line[at].getBytes(ISO_8859_1)).text()
          : given[index];
    } catch (IOException notLinux) {
      return given[index];
    }
  }

  private static String asciiOf(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}

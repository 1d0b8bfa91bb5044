package dev.alces.cli;

import io.vavr.collection.List;
import java.io.File;
import java.util.function.Supplier;

/** What the word before the cursor may become: a directive, a file to load, or a program's name. */
final class Completion {
  private Completion() {}

  static boolean isInName(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$' || c == '\'';
  }

  /** Where the word before the cursor starts. */
  static int start(String text, int cursor) {
    String before = text.substring(0, cursor);
    if (isDirective(before) || isFile(before)) {
      return before.lastIndexOf(' ') + 1;
    }
    int start = cursor;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  static List<String> of(String text, int cursor, Supplier<Iterable<String>> names) {
    String before = text.substring(0, cursor);
    String word = before.substring(start(text, cursor));
    List<String> all =
        isDirective(before)
            ? Directive.words()
            : isFile(before) ? files(word) : List.ofAll(names.get());
    return all.filter(each -> each.startsWith(word)).sorted();
  }

  private static boolean isDirective(String before) {
    return before.stripLeading().startsWith(":") && before.stripLeading().indexOf(' ') < 0;
  }

  private static boolean isFile(String before) {
    return Directive.starting(Entry.of(before).word()).equals(List.of(Directive.LOAD));
  }

  private static List<String> files(String word) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    File[] files = new File(folder.isEmpty() ? "." : folder).listFiles();
    return files == null
        ? List.empty()
        : List.of(files).map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""));
  }
}

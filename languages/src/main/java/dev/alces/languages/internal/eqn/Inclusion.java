package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Rejection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A file that a program asks for, with the new names of its symbols.
 *
 * <pre>
 * inclusion = '"' path '"' ["where" name "is" name {"," name "is" name} "end" "where"]
 * </pre>
 *
 * @param renamed by the old names, which are all replaced at once
 */
record Inclusion(String path, Span at, Map<String, NewName> renamed) {
  /** A new name, and the place of the old one before it. */
  record NewName(String name, Span at) {}

  /** Reads one, from its opening quote. */
  static Inclusion read(EqnScanner in, Faults faults) {
    int start = in.position();
    String path = in.quoted();
    Span at = in.from(start);
    Map<String, NewName> renamed = new LinkedHashMap<>();
    if (in.takeKeyword("where")) {
      do {
        int oldStart = in.position();
        String old = in.name("a symbol of " + path);
        Span place = in.from(oldStart);
        if (!in.takeKeyword("is")) {
          throw in.expected("'is'", "rename a symbol like this: where old is new end where");
        }
        if (renamed.put(old, new NewName(in.name("the symbol's new name"), place)) != null) {
          faults.add(place, old + " is renamed twice", "include the file once for each new name");
        }
      } while (in.take(','));
      if (!in.takeKeyword("end") || !in.takeKeyword("where")) {
        throw new Rejection(
            in.missing("'end where'").withFix("go on with ',', or close with 'end where'"));
      }
    }
    return new Inclusion(path, at, renamed);
  }

  /** What a symbol of the file is called in the program that includes it. */
  String nameOf(String old) {
    NewName renaming = renamed.get(old);
    return renaming == null ? old : renaming.name();
  }

  /** What gives a symbol of the file its name: a renaming, or else the inclusion itself. */
  Span placeOf(String old) {
    NewName renaming = renamed.get(old);
    return renaming == null ? at : renaming.at();
  }
}

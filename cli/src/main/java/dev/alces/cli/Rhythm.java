package dev.alces.cli;

/**
 * Spares a long entry a parse at each of its lines. Once many lines in a row have left it
 * unfinished with the same last token, as in a list or a sum, so does another that closes nothing.
 */
final class Rhythm {
  private static final int ESTABLISHED = 16;

  private String ending = "";
  private int repeats;

  /** Takes the next line. All those before it must have left the entry unfinished. */
  boolean goesOn(String line) {
    String last = lastToken(line.stripTrailing());
    repeats = last.equals(ending) ? repeats + 1 : 0;
    ending = last;
    return repeats >= ESTABLISHED && !closesSomething(line);
  }

  private static String lastToken(String line) {
    int start = line.length();
    while (start > 0 && Character.isLetterOrDigit(line.charAt(start - 1))) {
      start--;
    }
    return line.substring(Math.max(0, Math.min(start, line.length() - 1)));
  }

  private static boolean closesSomething(String line) {
    int open = 0;
    int quotes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      open += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      quotes += c == '"' ? 1 : 0;
    }
    return open < 0 || quotes % 2 != 0 || line.contains("*/");
  }
}

package dev.alces.kernel.internal.text;

import io.vavr.control.Option;
import java.util.Locale;

/** Finds the name that was probably meant. */
public final class Spelling {
  /** Names longer than this are nobody's slip, and would make the comparison quadratic. */
  private static final int LONGEST = 100;

  private Spelling() {}

  /** The first of the nearest candidates, if at most a third of the word has to change. */
  public static Option<String> closest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST) {
      return Option.none();
    }
    Option<String> best = Option.none();
    int least = (word.length() < 2 ? 0 : Math.max(1, word.length() / 3)) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < least) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = Option.some(candidate);
        }
      }
    }
    return best;
  }

  /** The least number of insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }

  /** A fix: to write the closest candidate, if one is close, or else to do the other thing. */
  public static String advice(String word, Iterable<String> candidates, String otherwise) {
    Option<String> meant = closest(word, candidates);
    return meant.isEmpty() ? otherwise : "write " + meant.get() + ", or " + otherwise;
  }
}

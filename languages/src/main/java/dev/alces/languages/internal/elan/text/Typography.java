package dev.alces.languages.internal.elan.text;

import dev.alces.languages.internal.text.Characters;

/** Any character may be an operator, so a typographic one is named only once a text is refused. */
public final class Typography {
  private Typography() {}

  /** What the cause of an error in a text goes on to say. It is empty if the text is plain. */
  public static String in(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Characters.plain(text.charAt(i)).isEmpty()) {
        return "; it has " + Characters.describe(text.charAt(i));
      }
    }
    return "";
  }
}

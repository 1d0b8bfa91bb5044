package dev.alces.languages.internal.text;

import java.util.Locale;

/** Names characters in diagnostics, above all those that come with text pasted from a document. */
public final class Characters {
  private Characters() {}

  /**
   * A character as an error names it: {@code ';'}, {@code the character U+0007}, or {@code '→'
   * (U+2192, a typographic arrow: type ->)}.
   */
  public static String describe(int c) {
    String quoted = "'" + Character.toString(c) + "'";
    if (c >= ' ' && c < 0x7F) {
      return quoted;
    }
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    String code = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    String plain = plain(c);
    if (!plain.isEmpty()) {
      return quoted + " (" + code + ", a typographic " + kind(plain) + ": type " + plain + ")";
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.SURROGATE, Character.UNASSIGNED -> "the character " + code;
      case Character.FORMAT,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          "the invisible character " + code;
      default -> quoted + " (" + code + ")";
    };
  }

  /** The ASCII for which a typographic character stands. It is empty for any other character. */
  public static String plain(int c) {
    return switch (c) {
      case '“', '”', '„', '‟', '″', '«', '»' -> "\"";
      case '‘', '’', '‚', '‛', '′', '´', '‹', '›' -> "'";
      case '‐', '‑', '‒', '–', '—', '―', '−' -> "-";
      case '→', '⟶', '➔', '➝', '↦' -> "->";
      case '⇒', '⟹' -> "=>";
      case '←', '⟵' -> "<-";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '×', '∗', '⋅' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '…' -> "...";
      default -> c >= '！' && c <= '～' ? Character.toString(c - '！' + '!') : "";
    };
  }

  private static String kind(String plain) {
    return switch (plain) {
      case "\"", "'" -> "quote";
      case "-" -> "dash";
      case "->", "=>", "<-" -> "arrow";
      default -> "sign";
    };
  }
}

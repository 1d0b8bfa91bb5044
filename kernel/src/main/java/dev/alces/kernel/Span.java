package dev.alces.kernel;

import java.util.Objects;

/**
 * A place in a source: the characters from offset {@code start} up to, but without, {@code end}.
 */
public record Span(Source source, int start, int end) {
  /** A long line is shown only this far on each side of the caret. */
  private static final int REACH = 80;

  public Span {
    Objects.checkFromToIndex(start, end, source.text().length());
  }

  /** The line on which the span starts, counted from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** The column in which the span starts, counted in code points from 1. */
  public int column() {
    return source.text().codePointCount(source.lineStart(start), start) + 1;
  }

  /** The numbered source line, and under it a line with a caret at the start of the span. */
  String excerpt() {
    String text = source.text();
    int from = Math.max(source.lineStart(start), start - REACH);
    int to = Math.min(source.lineEnd(start), start + REACH);
    String before = (from > source.lineStart(start) ? "..." : "") + text.substring(from, start);
    String after = text.substring(start, to) + (to < source.lineEnd(start) ? "..." : "");
    String number = Integer.toString(line());
    String shown = (before + after).stripTrailing().replaceAll("\\p{Cntrl}", " ");
    String indent = " ".repeat(before.codePointCount(0, before.length()));
    return "  "
        + number
        + " | "
        + shown
        + "\n  "
        + " ".repeat(number.length())
        + " | "
        + indent
        + "^";
  }

  /** The place as {@code file:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}

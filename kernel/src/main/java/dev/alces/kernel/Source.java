package dev.alces.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of a program or a query, with the name under which diagnostics cite it. */
public final class Source {
  private final String name;
  private final String text;
  private final int firstLine;

  /** Made when a place is first cited. */
  private volatile int @Nullable [] lineStarts;

  private Source(String name, String text, int firstLine) {
    this.name = name;
    this.text = text;
    this.firstLine = firstLine;
  }

  public static Source of(String name, String text) {
    return new Source(name, text, 1);
  }

  /** A part of a longer input, which starts on the given line of it. */
  public static Source of(String name, String text, int firstLine) {
    return new Source(name, text, firstLine);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The characters from offset {@code start} up to, but without, {@code end}. */
  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  int lineAt(int offset) {
    return firstLine + lineIndex(offset);
  }

  int lineStart(int offset) {
    return lineStarts()[lineIndex(offset)];
  }

  private int lineIndex(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found : -found - 2;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      int lines = 1;
      for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
        lines++;
      }
      starts = new int[lines];
      for (int line = 1; line < lines; line++) {
        starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
      }
      lineStarts = starts;
    }
    return starts;
  }

  int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  @Override
  public String toString() {
    return name;
  }
}

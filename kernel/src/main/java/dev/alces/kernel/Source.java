package dev.alces.kernel;

/** The text of a program or a query, with the name under which diagnostics cite it. */
public final class Source {
  private final String name;
  private final String text;
  private final int firstLine;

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
    int line = firstLine;
    for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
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

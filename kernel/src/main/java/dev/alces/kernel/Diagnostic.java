package dev.alces.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** What is wrong with an input: the place, the cause and, where one is known, the fix. */
public final class Diagnostic {
  /** A further fact, such as the other equation of a conflict. */
  public record Note(Option<Span> at, String text) {}

  private final Option<Span> at;
  private final String cause;
  private final List<Note> notes;
  private final Option<String> fix;

  private Diagnostic(Option<Span> at, String cause, List<Note> notes, Option<String> fix) {
    this.at = at;
    this.cause = cause;
    this.notes = notes;
    this.fix = fix;
  }

  public static Diagnostic of(Span at, String cause) {
    return of(Option.some(at), cause);
  }

  /** A diagnostic that has no place if its subject was built in Java. */
  public static Diagnostic of(Option<Span> at, String cause) {
    return new Diagnostic(at, cause, List.empty(), Option.none());
  }

  public Diagnostic withNote(Option<Span> place, String text) {
    return new Diagnostic(at, cause, notes.append(new Note(place, text)), fix);
  }

  public Diagnostic withFix(String text) {
    return new Diagnostic(at, cause, notes, Option.some(text));
  }

  public Option<Span> at() {
    return at;
  }

  public String cause() {
    return cause;
  }

  public List<Note> notes() {
    return notes;
  }

  public Option<String> fix() {
    return fix;
  }

  /** {@code file:line:column: severity: cause}, the source line with a caret, notes and the fix. */
  public String render(String severity) {
    var text = new StringBuilder(entry(at, severity, cause));
    for (Note note : notes) {
      text.append('\n').append(note.at().isEmpty() ? "  " : "");
      text.append(entry(note.at(), "note", note.text()));
    }
    for (String advice : fix) {
      text.append("\n  fix: ").append(advice);
    }
    return text.toString();
  }

  private static String entry(Option<Span> place, String severity, String text) {
    String message = severity + ": " + text;
    return place.isEmpty() ? message : place.get() + ": " + message + "\n" + place.get().excerpt();
  }

  /** The diagnostic, {@linkplain #render rendered} as an error. */
  @Override
  public String toString() {
    return render("error");
  }
}

package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Parser;
import dev.alces.languages.internal.endymion.syntax.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The built-in macros. Each is translated when a program first mentions it. */
final class Prelude {
  static final List<String> NAMES =
      List.of("any", "every", "expand", "kill", "remember_lambda", "RETURN", "trace", "untrace");

  private static final String FILE = "prelude.edy";
  private static final String NAME = "<built-in macros>";

  private final Map<Name, Statement> statements = new HashMap<>();

  /** The place of a macro that is written in Java, whose text is the form of its calls. */
  static Span place(String form) {
    return Source.of(NAME, form).span(0, form.length());
  }

  static boolean holds(Span place) {
    return place.source().name().equals(NAME);
  }

  /** Whether a built-in macro has this name. It is known without reading them. */
  static boolean defines(Name name) {
    return NAMES.contains(name.written());
  }

  /** The macro of a name that this {@link #defines}. */
  Definition definition(Name name) {
    if (name.written().equals("trace")) {
      return TraceMacro.definition(place("trace(X, ...)"));
    }
    if (statements.isEmpty()) {
      for (Statement statement : Parser.statements(Source.of(NAME, text()))) {
        var call = (Application) ((Application) statement.form()).argument(0);
        statements.put(Name.of(Forms.operator(call)), statement);
      }
    }
    Statement statement = Objects.requireNonNull(statements.get(name));
    return Translation.of(statement.form(), statement.place());
  }

  private static String text() {
    try (InputStream in = Objects.requireNonNull(Prelude.class.getResourceAsStream(FILE))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

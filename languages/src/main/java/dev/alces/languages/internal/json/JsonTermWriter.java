package dev.alces.languages.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Fold;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term as the table of its distinct subterms, in postorder. The text thus depends on the
 * tree alone and not on how it is shared, while the time follows the size of the graph.
 */
public final class JsonTermWriter extends Fold<Integer> {
  /** Stands for a head that is a symbol, which is written by name and has no row. */
  private static final int NAMED = -1;

  /** An application, by its head's name or row, and the rows of its arguments. */
  private static final class Shape {
    final Object head;
    final int[] arguments;

    Shape(Object head, int[] arguments) {
      this.head = head;
      this.arguments = arguments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that
          && head.equals(that.head)
          && Arrays.equals(arguments, that.arguments);
    }

    @Override
    public int hashCode() {
      int hash = head.hashCode();
      for (int argument : arguments) {
        hash = (hash + argument) * 0x9E3779B9;
      }
      return hash;
    }
  }

  private final JsonGenerator json;
  private final Map<Object, Integer> rows = new HashMap<>();

  private JsonTermWriter(JsonGenerator json) {
    this.json = json;
  }

  public static JsonLine.Body of(Term term) {
    return json -> {
      json.writeArrayFieldStart("term");
      new JsonTermWriter(json).over(term);
      json.writeEndArray();
    };
  }

  @Override
  protected @Nullable Integer whole(Term term) {
    if (term instanceof Application) {
      return null;
    }
    // Variables that differ only in their sorts are equal, yet each keeps its own.
    return row(term instanceof Variable variable ? List.of(term, variable.sort()) : term, term);
  }

  @Override
  protected @Nullable Integer head(Term head) {
    return head instanceof Symbol ? Integer.valueOf(NAMED) : whole(head);
  }

  @Override
  protected Integer combine(Application application, Integer head, List<Integer> arguments) {
    int[] parts = new int[arguments.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = arguments.get(i);
    }
    Object name = application.head() instanceof Symbol symbol ? symbol.name() : head;
    return row(new Shape(name, parts), application);
  }

  private Integer row(Object key, Term term) {
    Integer next = rows.size();
    Integer known = rows.putIfAbsent(key, next);
    if (known != null) {
      return known;
    }
    try {
      json.writeStartObject();
      if (key instanceof Shape shape) {
        application(shape);
      } else if (term instanceof Variable variable) {
        variable(variable);
      } else {
        json.writeStringField(Scalar.of(term).key, Scalar.text(term));
      }
      json.writeEndObject();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return next;
  }

  private void application(Shape shape) throws IOException {
    if (shape.head instanceof Integer row) {
      json.writeNumberField("apply", row);
    } else {
      json.writeStringField("apply", (String) shape.head);
    }
    json.writeFieldName("args");
    json.writeArray(shape.arguments, 0, shape.arguments.length);
  }

  private void variable(Variable variable) throws IOException {
    json.writeStringField(variable.isSequence() ? "sequence" : "variable", variable.name());
    if (variable.sort().isDefined()) {
      json.writeStringField("sort", variable.sort().get().name());
    }
  }
}

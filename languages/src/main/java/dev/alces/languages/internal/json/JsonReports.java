package dev.alces.languages.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.alces.kernel.Classification;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.languages.internal.text.Advice;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;

/** The documents that are not terms. */
public final class JsonReports {
  private JsonReports() {}

  /** A diagnostic, under the name of its severity. */
  public static JsonLine.Body diagnostic(String severity, Diagnostic diagnostic) {
    return json -> {
      json.writeObjectFieldStart(severity);
      json.writeStringField("cause", diagnostic.cause());
      place(json, diagnostic.at());
      json.writeArrayFieldStart("notes");
      for (Diagnostic.Note note : diagnostic.notes()) {
        placed(json, note.text(), note.at());
      }
      json.writeEndArray();
      for (String fix : diagnostic.fix()) {
        json.writeStringField("fix", fix);
      }
      json.writeEndObject();
    };
  }

  public static JsonLine.Body limit(Stop stop) {
    return json -> {
      json.writeObjectFieldStart("limit");
      json.writeStringField("reason", Advice.word(stop.reason()));
      json.writeStringField("cause", stop.cause());
      json.writeArrayFieldStart("rules");
      for (Rule rule : stop.rules()) {
        Span at = rule.span().getOrNull();
        placed(
            json,
            at == null ? rule.toString() : at.source().text().substring(at.start(), at.end()),
            rule.span());
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  public static JsonLine.Body statistics(Statistics statistics) {
    return json -> {
      json.writeObjectFieldStart("statistics");
      json.writeNumberField("steps", statistics.steps());
      json.writeNumberField("milliseconds", statistics.elapsed().toMillis());
      json.writeBooleanField("compiled", statistics.compiled());
      json.writeEndObject();
    };
  }

  /** What {@code alces check} says of a program without errors. */
  public static JsonLine.Body check(String file, String summary, List<Classification> classes) {
    return json -> {
      json.writeObjectFieldStart("check");
      json.writeStringField("file", file);
      json.writeStringField("summary", summary);
      json.writeArrayFieldStart("symbols");
      for (Classification each : classes) {
        json.writeStartObject();
        json.writeStringField("symbol", each.symbol().name());
        json.writeNumberField("arity", each.arity());
        json.writeStringField("class", Advice.word(each.order()));
        json.writeStringField("reason", each.reason());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  /** A line that a program prints by itself. */
  public static JsonLine.Body printed(String line) {
    return json -> json.writeStringField("print", line);
  }

  /** The strategy that replays the result before it. */
  public static JsonLine.Body proof(String strategy) {
    return json -> json.writeStringField("proof", strategy);
  }

  /** A part of a trace or a profile, as a person would see it. */
  public static JsonLine.Body remark(String text) {
    return json -> json.writeStringField("remark", text);
  }

  private static void placed(JsonGenerator json, String text, Option<Span> at) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", text);
    place(json, at);
    json.writeEndObject();
  }

  private static void place(JsonGenerator json, Option<Span> place) throws IOException {
    for (Span at : place) {
      json.writeObjectFieldStart("at");
      json.writeStringField("file", at.source().name());
      json.writeNumberField("line", at.line());
      json.writeNumberField("column", at.column());
      json.writeEndObject();
    }
  }
}

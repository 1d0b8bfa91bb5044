package dev.alces.languages.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.alces.languages.internal.text.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A document of the format: an object with the version, and one member that names its kind. */
public final class JsonLine {
  /** Writes the member of a document. */
  public interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  static final String MARK = "alces";
  static final int VERSION = 1;

  /** The limits on input are those of all text, and not the library's. */
  static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private JsonLine() {}

  /**
   * The document in UTF-8, without a line end. It is made whole before any of it is sent. If it
   * would change when it is read as {@linkplain Sources clean} text, it is written in ASCII.
   */
  public static byte[] bytes(Body body) {
    byte[] bytes = bytes(body, false);
    return Sources.isComposed(bytes) ? bytes : bytes(body, true);
  }

  private static byte[] bytes(Body body, boolean ascii) {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.setHighestNonEscapedChar(ascii ? 0x7F : 0);
      json.writeStartObject();
      json.writeNumberField(MARK, VERSION);
      body.write(json);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public static String text(Body body) {
    return new String(bytes(body), UTF_8);
  }
}

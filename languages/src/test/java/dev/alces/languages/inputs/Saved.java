package dev.alces.languages.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A way in which people save a text. A parameterized test takes {@link #WAYS} as its source. */
public final class Saved {
  public static final String WAYS = "dev.alces.languages.inputs.Saved#ways";

  private final String name;
  private final Charset charset;
  private final UnaryOperator<String> change;

  private Saved(String name, Charset charset, UnaryOperator<String> change) {
    this.name = name;
    this.charset = charset;
    this.change = change;
  }

  /** Each keeps the meaning of a text in Latin-1 that has no space within a string. */
  public static List<Saved> ways() {
    var ways = new ArrayList<Saved>();
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1", "windows-1252")) {
      ways.add(new Saved(name, Charset.forName(name), text -> text));
    }
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      UnaryOperator<String> windows = text -> "\uFEFF" + text.replace("\n", "\r\n");
      ways.add(new Saved(name + " with a mark and CRLF", Charset.forName(name), windows));
    }
    ways.add(new Saved("CR", UTF_8, text -> text.replace('\n', '\r')));
    ways.add(new Saved("tabs", UTF_8, text -> text.replace(' ', '\t')));
    ways.add(new Saved("no-break spaces", UTF_8, text -> text.replace(' ', '\u00A0')));
    ways.add(new Saved("no final newline", UTF_8, String::stripTrailing));
    ways.add(new Saved("NFD", UTF_8, text -> Normalizer.normalize(text, Normalizer.Form.NFD)));
    return ways;
  }

  public byte[] bytes(String text) {
    return change.apply(text).getBytes(charset);
  }

  /** Saves the text, and gives the file. */
  public Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes(text));
  }

  @Override
  public String toString() {
    return name;
  }
}

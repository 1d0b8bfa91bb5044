package dev.alces.languages.internal;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.ElanNotation;
import dev.alces.languages.internal.endymion.EndymionNotation;
import dev.alces.languages.internal.eqn.EqnNotation;
import dev.alces.languages.internal.rec.RecNotation;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.SourceFiles;
import dev.alces.languages.internal.text.Sources;
import dev.alces.languages.internal.wolfram.WolframNotation;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.Locale;

/** All notations, and the choice among them. */
public final class Notations {
  private static final List<Notation> ALL =
      List.of(
          new EqnNotation(),
          new RecNotation(),
          new ElanNotation(),
          new WolframNotation(),
          new EndymionNotation());

  private Notations() {}

  public static List<String> names() {
    return ALL.map(Notation::name);
  }

  public static Either<List<Diagnostic>, Executable> load(Path file, LoadOptions options) {
    try {
      Source source = SourceFiles.read(file);
      Path folder = file.resolveSibling("");
      return Either.right(choose(source.name(), options).load(source, folder, options));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics());
    }
  }

  public static Either<List<Diagnostic>, Executable> read(Source source, LoadOptions options) {
    try {
      return Either.right(
          choose(source.name(), options).load(Sources.admit(source), Path.of(""), options));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics());
    }
  }

  /** The program that the notation named by the options has without a file. */
  public static Either<List<Diagnostic>, Executable> blank(LoadOptions options) {
    try {
      return Either.right(choose("", options).blank(options));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics());
    }
  }

  private static Notation choose(String file, LoadOptions options) {
    Notation notation = options.language().isEmpty() ? of(file) : named(options.language().get());
    String syntax = options.termNotation().getOrNull();
    if (syntax != null && !notation.hasTermNotations() && !syntax.equalsIgnoreCase("standard")) {
      throw Rejection.of(
          Option.none(),
          notation.name() + " programs cannot write their terms in " + syntax + " notation",
          "leave out --notation, which is for eqn programs");
    }
    if (options.specification().isDefined() && !(notation instanceof ElanNotation)) {
      throw Rejection.of(
          Option.none(),
          notation.name() + " programs take no specification",
          "leave out --spec, which is for ELAN's .lgi files");
    }
    return notation;
  }

  private static Notation named(String name) {
    for (Notation notation : ALL) {
      if (notation.name().equalsIgnoreCase(name)) {
        return notation;
      }
    }
    throw Rejection.of(Option.none(), "unknown language " + name, Advice.choose(name, names()));
  }

  private static Notation of(String file) {
    int dot = file.lastIndexOf('.');
    String extension = dot < 0 ? "" : file.substring(dot).toLowerCase(Locale.ROOT);
    for (Notation notation : ALL) {
      if (notation.extensions().contains(extension)) {
        return notation;
      }
    }
    throw Rejection.of(
        Option.none(),
        "the name " + file + " does not tell the program's notation",
        "end the name with "
            + Advice.either(ALL.flatMap(Notation::extensions))
            + ", or give --lang with "
            + Advice.either(names()));
  }
}

package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.reader.Description;
import dev.alces.languages.internal.elan.reader.DescriptionReader;
import dev.alces.languages.internal.elan.reader.Loader;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.SourceFiles;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An ELAN program: a module, whose queries are any terms, or a logic description. */
final class ElanScript implements Executable {
  /** A description's start term, linked. */
  record Start(Description description, @Nullable Term strategy, Term subject) {}

  private record Origin(Source source, Path folder, LoadOptions options) {}

  final Loaded loaded;
  final @Nullable Start start;
  private final Origin origin;

  private ElanScript(Loaded loaded, @Nullable Start start, Origin origin) {
    this.loaded = loaded;
    this.start = start;
    this.origin = origin;
  }

  /**
   * Reads a program, and further modules that its queries see.
   *
   * @throws Rejection if it is not fit to run
   */
  static ElanScript load(Source source, Path folder, LoadOptions options, List<Path> modules) {
    Loader loader = Loaded.loader(null, Option.some(folder), modules, options);
    Token first = Tokens.of(source).peek();
    Path specification = options.specification().getOrNull();
    Description description = null;
    if (first.is("LPL") || source.name().toLowerCase(Locale.ROOT).endsWith(".lgi")) {
      Option<Source> text =
          Option.of(specification == null ? null : SourceFiles.read(specification));
      description = DescriptionReader.read(loader, source, text);
    } else if (specification != null) {
      throw Rejection.of(
          first.span(), "a module takes no specification", "run the .lgi file that describes it");
    }
    ElanModule scope =
        description == null ? loader.queryScope(loader.read(source)) : description.scope();
    Linker linker = Loaded.link(loader, scope, modules);
    Start start = null;
    if (description != null) {
      Term strategy = description.strategy();
      start =
          new Start(
              description,
              strategy == null ? null : linker.link(strategy),
              linker.link(description.subject()));
    }
    var script =
        new ElanScript(
            Loaded.of(loader, scope, linker), start, new Origin(source, folder, options));
    List<Diagnostic> violations =
        options.strict() ? script.program().violations(script::print) : List.empty();
    if (!violations.isEmpty()) {
      throw new Rejection(violations);
    }
    return script;
  }

  /** This program with further modules. It becomes one program, so their limits bind it too. */
  ElanScript with(List<Path> modules, LoadOptions theirs) {
    if (modules.isEmpty()) {
      return this;
    }
    LoadOptions own = origin.options();
    LoadOptions both =
        own.withLibraries(own.libraries().appendAll(theirs.libraries()))
            .withAllowIo(own.allowIo() && theirs.allowIo());
    for (List<Path> folders : theirs.importsConfinedTo()) {
      both = both.withImportsConfinedTo(folders);
    }
    return load(origin.source(), origin.folder(), both, modules);
  }

  @Override
  public Program program() {
    return loaded.program();
  }

  @Override
  public Either<Diagnostic, Term> parse(Source source) {
    try {
      var text = Lexer.all(source);
      if (start != null) {
        try {
          return Either.right(loaded.reader().query(text, start.description()).term());
        } catch (Rejection ofAnotherSort) {
          return Either.right(loaded.reader().term(text, Option.none()).term());
        }
      }
      return Either.right(loaded.reader().term(text, Option.none()).term());
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  @Override
  public Either<Diagnostic, Term> query(Source text) {
    return new ElanSession(this, null, program().run(), null).query(text);
  }

  @Override
  public String print(Term term) {
    return loaded.linker().printer().print(term);
  }

  @Override
  public List<Diagnostic> warnings() {
    return loaded.warnings();
  }

  @Override
  public Session start(RunOptions options) {
    return new ElanSession(this, null, program().run(options), null);
  }

  @Override
  public boolean hasFixedRules() {
    return true;
  }

  @Override
  public String summary() {
    return Advice.count(loaded.theory().size(), "rule") + ", with those of its imports";
  }
}

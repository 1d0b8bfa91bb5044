package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.HostModule;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Rejection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads modules into one theory. Each instance is read once, depth first. */
public final class Loader {
  private static final int DEEPEST = 64;

  /** With so many, the rest are likely to have the same cause. */
  private static final int MOST_WARNINGS = 100;

  public final Theory theory;
  final boolean allowIo;
  final Dynamics dynamics;

  private final ModuleFiles files;
  private final @Nullable ElanModule host;
  private final Map<String, ElanModule> modules = new HashMap<>();
  private final List<String> reading = new ArrayList<>();
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

  /**
   * Starts an empty theory.
   *
   * @param host the program in another notation whose symbols the modules may use, if any
   * @param folders where modules are sought before the standard library
   */
  public Loader(@Nullable Program host, List<Path> folders, Importer importer, boolean allowIo) {
    this.theory = new Theory(host);
    this.allowIo = allowIo;
    this.dynamics = new Dynamics(theory);
    this.files = new ModuleFiles(folders, importer);
    this.host = host == null ? null : HostModule.of(host, theory);
  }

  /** A scope for queries, which sees what a module does, if one is given. */
  public ElanModule queryScope(@Nullable ElanModule module) {
    return withHost(theory.newQueryScope(module));
  }

  /** Reads a module that the user has named by its file. */
  public ElanModule read(Source source) {
    var in = new Tokens(new Lexer(source, true));
    Token word = in.peek(1);
    ElanModule known = in.at("module") ? modules.get(word.text()) : null;
    return known != null
        ? known
        : read(new Name(word.text(), List.of(), word.span()), new ModuleFiles.Found(source, false));
  }

  ElanModule instance(Name name) {
    ElanModule known = modules.get(name.text());
    if (known != null) {
      return known;
    }
    int earlier = reading.indexOf(name.text());
    if (earlier >= 0) {
      String cycle = String.join(" imports ", reading.subList(earlier, reading.size()));
      throw Rejection.of(
          name.span(),
          "the imports form a cycle: " + cycle + " imports " + name.text(),
          "move what these modules share into a module of its own");
    }
    if (reading.size() == DEEPEST) {
      throw Rejection.of(
          name.span(),
          "imports nest more than " + DEEPEST + " deep here",
          "check that no module imports ever larger instances of itself");
    }
    return read(name, files.find(name));
  }

  private ElanModule read(Name name, ModuleFiles.Found text) {
    var module = theory.newModule(name.head(), text.standard());
    reading.add(name.text());
    ModuleReader.read(this, text.standard() ? module : withHost(module), name, text.source());
    reading.remove(reading.size() - 1);
    define(name.text(), module);
    return module;
  }

  private ElanModule withHost(ElanModule module) {
    if (host != null) {
      module.importFrom(host, false);
    }
    return module;
  }

  void define(String name, ElanModule module) {
    dynamics.extend();
    theory.close(module);
    modules.put(name, module);
  }

  /** A text that the preprocessor repeats is warned about once. */
  void warn(Diagnostic warning) {
    Span at = warning.at().get();
    if (warnings.size() < MOST_WARNINGS) {
      warnings.putIfAbsent(at.start() + " " + at.source().name(), warning);
    }
  }

  public List<Diagnostic> warnings() {
    var all = new ArrayList<>(theory.sorts.undeclared(MOST_WARNINGS));
    all.addAll(warnings.values());
    return all;
  }
}

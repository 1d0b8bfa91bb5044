package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.mixfix.Effort;
import dev.alces.languages.internal.elan.text.Expansion;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.HostModule;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads modules into one theory. Each instance is read once, depth first. */
public final class Loader {

  /** With so many, the rest are likely to have the same cause. */
  private static final int MOST_WARNINGS = 100;

  public final Theory theory;
  final LoadOptions options;
  final Expansion expansion = new Expansion();
  final Evaluation evaluation = new Evaluation();
  final Effort effort = Effort.forInput();
  final Dynamics dynamics;

  private final ModuleFiles files;
  private final @Nullable ElanModule host;
  private final Map<String, ElanModule> modules = new HashMap<>();

  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

  /**
   * Starts an empty theory.
   *
   * @param host the program in another notation whose symbols the modules may use, if any
   * @param folders where modules are sought before the standard library
   */
  public Loader(@Nullable Program host, List<Path> folders, LoadOptions options) {
    this.theory = new Theory(host);
    this.options = options;
    this.dynamics = new Dynamics(theory);
    this.files = new ModuleFiles(folders, options);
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
    return known != null ? known : read(name, files.find(name));
  }

  private ElanModule read(Name root, ModuleFiles.Found text) {
    var open = new ArrayDeque<ModuleReader>();
    var names = new LinkedHashSet<String>();
    open.push(begin(root, text, names));
    while (true) {
      ModuleReader reader = open.element();
      Name wanted = reader.nextImport();
      ElanModule imported = wanted == null ? reader.module : modules.get(wanted.text());
      if (wanted == null) {
        names.remove(open.pop().instance.text());
        define(reader.instance.text(), reader.module);
        if (open.isEmpty()) {
          return reader.module;
        }
      } else if (imported == null) {
        refuseCycle(wanted, names);
        open.push(begin(wanted, files.find(wanted), names));
      }
      if (imported != null) {
        open.element().resume(imported);
      }
    }
  }

  /** Adds the name to those that are being read. */
  private ModuleReader begin(Name name, ModuleFiles.Found text, Set<String> reading) {
    reading.add(name.text());
    Limit.ELAN_MODULES.check((long) modules.size() + reading.size(), name.span());
    ElanModule module = theory.newModule(name.head(), text.standard());
    return new ModuleReader(this, text.standard() ? module : withHost(module), name, text.source());
  }

  private static void refuseCycle(Name name, Set<String> reading) {
    if (reading.contains(name.text())) {
      var chain = new ArrayList<>(reading);
      chain.add(name.text());
      String cycle =
          String.join(" imports ", chain.subList(chain.indexOf(name.text()), chain.size()));
      throw Rejection.of(
          name.span(),
          "the imports form a cycle: " + cycle,
          "move what these modules share into a module of its own");
    }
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

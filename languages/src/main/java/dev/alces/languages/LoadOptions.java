package dev.alces.languages;

import dev.alces.kernel.Program;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/**
 * How a program is read. Immutable; by default, loading starts no other process, and the program
 * opens no files.
 */
public final class LoadOptions {
  private static final LoadOptions DEFAULTS = new LoadOptions(new Settings());

  /** Changed only before the options that hold it are made. */
  private static final class Settings {
    Option<String> notation = Option.none();
    Option<String> termSyntax = Option.none();
    List<TermNotation> termNotations = List.empty();
    Option<Path> specification = Option.none();
    List<Path> libraries = List.empty();
    Option<List<Path>> importsConfinedTo = Option.none();
    boolean strict;
    boolean runMeta;
    boolean allowIo;

    Settings copy() {
      var copy = new Settings();
      copy.notation = notation;
      copy.termSyntax = termSyntax;
      copy.termNotations = termNotations;
      copy.specification = specification;
      copy.libraries = libraries;
      copy.importsConfinedTo = importsConfinedTo;
      copy.strict = strict;
      copy.runMeta = runMeta;
      copy.allowIo = allowIo;
      return copy;
    }
  }

  private final Settings settings;

  private LoadOptions(Settings settings) {
    this.settings = settings;
  }

  public static LoadOptions defaults() {
    return DEFAULTS;
  }

  /** Names the notation, such as {@code eqn} or {@code rec}, whatever the file's extension is. */
  public LoadOptions withNotation(String name) {
    Settings changed = settings.copy();
    changed.notation = Option.some(name);
    return new LoadOptions(changed);
  }

  /**
   * Names the way terms are written. For {@code eqn} that is {@code standard}, {@code lisp}, {@code
   * lambda}, or the name of another {@link TermNotation}.
   */
  public LoadOptions withTermSyntax(String name) {
    Settings changed = settings.copy();
    changed.termSyntax = Option.some(name);
    return new LoadOptions(changed);
  }

  /**
   * Chooses a notation of one's own for the terms of an {@code eqn} program. From here on it is
   * also known by its name, to {@link #withTermSyntax(String)} and to each file's {@code Notation}
   * line.
   */
  public LoadOptions withTermSyntax(TermNotation notation) {
    Settings changed = settings.copy();
    changed.termSyntax = Option.some(notation.name());
    changed.termNotations = settings.termNotations.prepend(notation);
    return new LoadOptions(changed);
  }

  /** Names the {@code .spc} file that an ELAN logic description asks for. */
  public LoadOptions withSpecification(Path file) {
    Settings changed = settings.copy();
    changed.specification = Option.some(file);
    return new LoadOptions(changed);
  }

  /** Names the folders in which ELAN modules are sought after the program's own. */
  public LoadOptions withLibraries(Iterable<Path> folders) {
    Settings changed = settings.copy();
    changed.libraries = List.ofAll(folders);
    return new LoadOptions(changed);
  }

  /**
   * Lets the program import only files below these folders and the {@linkplain #withLibraries
   * libraries}, wherever {@code ..}, an absolute name or a symbolic link may point. With no folders
   * at all, it can import only the modules that are built in. Files that the caller names, such as
   * the program's own, may lie anywhere.
   */
  public LoadOptions withImportsConfinedTo(Iterable<Path> folders) {
    Settings changed = settings.copy();
    changed.importsConfinedTo = Option.some(List.ofAll(folders));
    return new LoadOptions(changed);
  }

  /** Whether to refuse, in every notation, a program that has {@link Program#violations}. */
  public LoadOptions withStrict(boolean refuse) {
    Settings changed = settings.copy();
    changed.strict = refuse;
    return new LoadOptions(changed);
  }

  /** Whether to run a REC file's {@code META} blocks. They can do all that {@code awk} can. */
  public LoadOptions withRunMeta(boolean run) {
    Settings changed = settings.copy();
    changed.runMeta = run;
    return new LoadOptions(changed);
  }

  /** Whether an ELAN program may open files. */
  public LoadOptions withAllowIo(boolean allow) {
    Settings changed = settings.copy();
    changed.allowIo = allow;
    return new LoadOptions(changed);
  }

  public Option<String> notation() {
    return settings.notation;
  }

  public Option<String> termSyntax() {
    return settings.termSyntax;
  }

  /** The term notations that were given as objects, the latest first. */
  public List<TermNotation> termNotations() {
    return settings.termNotations;
  }

  public Option<Path> specification() {
    return settings.specification;
  }

  public List<Path> libraries() {
    return settings.libraries;
  }

  /** The folders to which imports are confined; none if they may lie anywhere, as by default. */
  public Option<List<Path>> importsConfinedTo() {
    return settings.importsConfinedTo;
  }

  public boolean strict() {
    return settings.strict;
  }

  public boolean runMeta() {
    return settings.runMeta;
  }

  public boolean allowIo() {
    return settings.allowIo;
  }
}

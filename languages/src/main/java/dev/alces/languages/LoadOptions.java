package dev.alces.languages;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/**
 * How a program is read, and what it may touch. Immutable. By default it may import any file, but
 * it opens no other and runs no command.
 */
public final class LoadOptions {
  private static final LoadOptions DEFAULTS = new LoadOptions(new Settings());

  /** Changed only before the options that hold it are made. */
  private static final class Settings {
    Option<String> language = Option.none();
    Option<String> termNotation = Option.none();
    List<TermNotation> ownTermNotations = List.empty();
    Option<Path> specification = Option.none();
    List<Path> libraries = List.empty();
    Option<List<Path>> importsConfinedTo = Option.none();
    boolean strict;
    boolean runMeta;
    boolean allowIo;

    Settings copy() {
      var copy = new Settings();
      copy.language = language;
      copy.termNotation = termNotation;
      copy.ownTermNotations = ownTermNotations;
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

  /** The options of the {@code alces} command without flags. */
  public static LoadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Names the program's language, whatever the file's extension is: {@code eqn}, {@code rec},
   * {@code elan}, {@code wl} or {@code edy}. An unknown name is reported when a program is loaded.
   */
  public LoadOptions withLanguage(String name) {
    Settings changed = settings.copy();
    changed.language = Option.some(name);
    return new LoadOptions(changed);
  }

  /**
   * Names the way in which an {@code eqn} program writes terms: {@code standard}, {@code lisp},
   * {@code lambda}, or the name of a {@link TermNotation}.
   */
  public LoadOptions withTermNotation(String name) {
    Settings changed = settings.copy();
    changed.termNotation = Option.some(name);
    return new LoadOptions(changed);
  }

  /**
   * Chooses a notation of one's own for the terms of an {@code eqn} program. From here on it is
   * also known by its name, to {@link #withTermNotation(String)} and to each file's {@code
   * Notation} line.
   */
  public LoadOptions withTermNotation(TermNotation notation) {
    Settings changed = settings.copy();
    changed.termNotation = Option.some(notation.name());
    changed.ownTermNotations = settings.ownTermNotations.prepend(notation);
    return new LoadOptions(changed);
  }

  /** Names the {@code .spc} file that an ELAN logic description asks for. */
  public LoadOptions withSpecification(Path file) {
    Settings changed = settings.copy();
    changed.specification = Option.some(file);
    return new LoadOptions(changed);
  }

  /**
   * Names the folders in which imports are sought after the program's own.
   *
   * @param folders several paths, or a single one
   */
  public LoadOptions withLibraries(Iterable<Path> folders) {
    Settings changed = settings.copy();
    changed.libraries = paths(folders);
    return new LoadOptions(changed);
  }

  /**
   * Lets the program import only files below these folders and the {@linkplain #withLibraries
   * libraries}, wherever {@code ..}, an absolute name or a symbolic link may point. With no folders
   * at all, it can import only the modules that are built in. Files that the caller names, such as
   * the program's own, may lie anywhere.
   *
   * @param folders several paths, or a single one
   */
  public LoadOptions withImportsConfinedTo(Iterable<Path> folders) {
    Settings changed = settings.copy();
    changed.importsConfinedTo = Option.some(paths(folders));
    return new LoadOptions(changed);
  }

  /**
   * Says whether to refuse a program that has {@linkplain dev.alces.kernel.Program#violations
   * violations} of the five restrictions.
   */
  public LoadOptions withStrict(boolean refuse) {
    Settings changed = settings.copy();
    changed.strict = refuse;
    return new LoadOptions(changed);
  }

  /**
   * Says whether to run a REC file's {@code META} blocks while it is loaded. They can do all that
   * {@code awk} can, even if imports are confined.
   */
  public LoadOptions withRunMeta(boolean run) {
    Settings changed = settings.copy();
    changed.runMeta = run;
    return new LoadOptions(changed);
  }

  /**
   * Says whether a program may touch files other than its imports. An ELAN program can then read
   * and write any, even if imports are confined; a {@code wl} program can {@code Get} a file of any
   * extension.
   */
  public LoadOptions withAllowIo(boolean allow) {
    Settings changed = settings.copy();
    changed.allowIo = allow;
    return new LoadOptions(changed);
  }

  /** The name of the language; none if the file's extension tells it, as by default. */
  public Option<String> language() {
    return settings.language;
  }

  /** The name of the term notation; none if the program tells it, as by default. */
  public Option<String> termNotation() {
    return settings.termNotation;
  }

  /** The term notations that were given as objects, the latest first. */
  public List<TermNotation> ownTermNotations() {
    return settings.ownTermNotations;
  }

  /** The {@code .spc} file; none by default. */
  public Option<Path> specification() {
    return settings.specification;
  }

  /** The further folders of imports; none by default. */
  public List<Path> libraries() {
    return settings.libraries;
  }

  /** The folders to which imports are confined; none if they may lie anywhere, as by default. */
  public Option<List<Path>> importsConfinedTo() {
    return settings.importsConfinedTo;
  }

  /** Whether the five restrictions are enforced; not by default. */
  public boolean strict() {
    return settings.strict;
  }

  /** Whether {@code META} blocks run; not by default. */
  public boolean runMeta() {
    return settings.runMeta;
  }

  /** Whether a program may touch files other than its imports; not by default. */
  public boolean allowIo() {
    return settings.allowIo;
  }

  /** A path is itself an iterable of its parts, which nobody means. */
  static List<Path> paths(Iterable<Path> given) {
    return given instanceof Path one ? List.of(one) : List.ofAll(given);
  }
}

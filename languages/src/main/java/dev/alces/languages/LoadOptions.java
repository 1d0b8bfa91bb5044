package dev.alces.languages;

import io.vavr.control.Option;

/** How a program is read. Immutable; by default, loading starts no other process. */
public final class LoadOptions {
  private static final LoadOptions DEFAULTS =
      new LoadOptions(Option.none(), Option.none(), false, false);

  private final Option<String> notation;
  private final Option<String> termSyntax;
  private final boolean strict;
  private final boolean runMeta;

  private LoadOptions(
      Option<String> notation, Option<String> termSyntax, boolean strict, boolean runMeta) {
    this.notation = notation;
    this.termSyntax = termSyntax;
    this.strict = strict;
    this.runMeta = runMeta;
  }

  public static LoadOptions defaults() {
    return DEFAULTS;
  }

  /** Names the notation, such as {@code eqn} or {@code rec}, whatever the file's extension is. */
  public LoadOptions withNotation(String name) {
    return new LoadOptions(Option.some(name), termSyntax, strict, runMeta);
  }

  /** Names the way terms are written: for {@code eqn}, {@code standard} or {@code lisp}. */
  public LoadOptions withTermSyntax(String name) {
    return new LoadOptions(notation, Option.some(name), strict, runMeta);
  }

  /** Whether to refuse, in every notation, a program that has {@link Program#violations}. */
  public LoadOptions withStrict(boolean refuse) {
    return new LoadOptions(notation, termSyntax, refuse, runMeta);
  }

  /** Whether to run a REC file's {@code META} blocks. They can do all that {@code awk} can. */
  public LoadOptions withRunMeta(boolean run) {
    return new LoadOptions(notation, termSyntax, strict, run);
  }

  public Option<String> notation() {
    return notation;
  }

  public Option<String> termSyntax() {
    return termSyntax;
  }

  public boolean strict() {
    return strict;
  }

  public boolean runMeta() {
    return runMeta;
  }
}

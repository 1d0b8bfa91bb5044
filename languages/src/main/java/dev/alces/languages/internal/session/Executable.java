package dev.alces.languages.internal.session;

import dev.alces.kernel.RunOptions;
import dev.alces.languages.Script;

/** A script as a command sees it. */
public interface Executable extends Script {
  Session start(RunOptions options);

  /** What there is to say, in a line, of a program that has no errors. */
  String summary();
}

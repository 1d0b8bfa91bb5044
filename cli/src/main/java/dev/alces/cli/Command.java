package dev.alces.cli;

import io.vavr.collection.List;

/** What the first argument names. It is listed in {@link Main#COMMANDS}. */
interface Command {
  String name();

  /** What follows the name in the line of usage. */
  String synopsis();

  /** A line for the help. */
  String purpose();

  /** The options that it takes, in the order of the help. */
  List<Flag> flags();

  /**
   * Does the work.
   *
   * @throws Misuse if the arguments, or the program that they name, are not fit for it
   */
  Exit run(Arguments arguments, Console console);
}

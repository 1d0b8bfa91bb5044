package dev.alces.cli;

/**
 * An option of a command.
 *
 * @param value what the help calls its value; empty if it takes none, and with bars between the
 *     words if it is one of a few
 */
record Flag(String name, String value, String help) {
  static final Flag HELP = new Flag("--help", "", "show this help");

  boolean takesValue() {
    return !value.isEmpty();
  }

  boolean isNamed(String word) {
    return name.equals(word) || (word.equals("-h") && name.equals(HELP.name));
  }
}

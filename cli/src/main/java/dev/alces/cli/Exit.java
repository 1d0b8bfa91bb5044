package dev.alces.cli;

/** How a command ended, from best to worst. */
enum Exit {
  DONE(0, "done"),
  NO_RESULT(1, "some query had no result, or a law was refuted"),
  BAD_INPUT(2, "bad input or usage, or the output cannot be written"),
  LIMIT(3, "a limit was reached: steps, time, memory, or a term that needs itself"),
  INTERNAL_ERROR(70, "a fault in Alces itself");

  private final int status;
  private final String meaning;

  Exit(int status, String meaning) {
    this.status = status;
    this.meaning = meaning;
  }

  int status() {
    return status;
  }

  String meaning() {
    return meaning;
  }

  Exit orWorse(Exit other) {
    return other.status > status ? other : this;
  }
}

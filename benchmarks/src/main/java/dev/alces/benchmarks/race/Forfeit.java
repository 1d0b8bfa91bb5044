package dev.alces.benchmarks.race;

/** Why a program has no result in the race. */
final class Forfeit extends Exception {
  Forfeit(String reason) {
    super(reason);
  }
}

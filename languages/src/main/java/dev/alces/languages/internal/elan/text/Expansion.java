package dev.alces.languages.internal.elan.text;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Limit;

/** Counts the text that copying and substitution make while one program is read. */
public final class Expansion {
  private long characters;

  /**
   * Counts characters, before they are made.
   *
   * @throws Rejection if there would be too many
   */
  public void add(long count, Span at) {
    expect(1, count, at);
    characters += count;
  }

  /** Refuses at once what so many copies of at least so many characters would lead to. */
  void expect(double copies, long each, Span at) {
    Limit.ELAN_EXPANSION.check((long) ((double) characters + copies * (double) each), at);
  }
}

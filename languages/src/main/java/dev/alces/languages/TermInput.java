package dev.alces.languages;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import io.vavr.control.Option;

/**
 * The text from which a {@link TermNotation} reads. It skips white space and comments, and so rests
 * at the start of a token or at the end. Not for implementing: it may gain methods.
 */
public interface TermInput {
  /** The symbols that the text may use. */
  Signature signature();

  /** The whole text, for a notation that has tokens of its own. */
  String text();

  /** The offset in the text of the next token. */
  int position();

  /** Goes on, or back, to the first token at or after an offset. */
  void moveTo(int offset);

  /** Takes these characters if they come next, and are not just the start of a longer word. */
  boolean take(String token);

  /** Takes a name, if one comes next. */
  Option<String> takeName();

  /** Takes an integer, with or without a sign, if one comes next. */
  Option<Numeral> takeNumeral();

  /** The variable of this name, in an equation that may use one; otherwise the symbol. */
  Term named(String name);

  /**
   * Notes the offset at which a subterm starts, and gives the subterm. An undeclared symbol or a
   * wrong number of arguments is reported at the nearest subterm around it that has a place.
   */
  Term place(int start, Term subterm);

  /** The error to throw when the next token is not {@code what}, such as {@code "')'"}. */
  RuntimeException expected(String what, String fix);

  /** The error to throw for a fault at an offset. */
  RuntimeException error(int offset, String cause, String fix);
}

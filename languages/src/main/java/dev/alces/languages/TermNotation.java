package dev.alces.languages;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import java.util.function.Consumer;

/**
 * A way to write the terms of an {@code .eqn} program: in its equations, its queries and its
 * results alike. The lambda notation is one.
 *
 * <p>Pass one to {@link LoadOptions#withTermNotation(TermNotation)}. Or list its class as a {@link
 * java.util.ServiceLoader service}, and then {@code --notation} and a file's {@code Notation} line
 * can name it. Several threads may use a notation at once, so it should hold no state. Any method
 * that this interface gains will have a default.
 */
public interface TermNotation {
  /** A word of letters, digits and {@code _}. Its letter case does not matter. */
  String name();

  /**
   * Reads one term, and stops before whatever follows it. In a program that is one of {@code = ; .
   * ,} or one of the words {@code where}, {@code or} and {@code end}. The caller checks the term
   * against the signature.
   *
   * @throws RuntimeException from {@link TermInput#expected} or {@link TermInput#error}, on a
   *     syntax error
   */
  Term read(TermInput in);

  /**
   * A visitor that writes one term, on one line, in a form that {@link #read} reads back. It may be
   * shown the term while that is computed, and so may never see its end. The terms in diagnostics
   * can hold variables.
   *
   * @param out takes the text, piece by piece
   */
  TermVisitor writer(Signature signature, Consumer<String> out);
}

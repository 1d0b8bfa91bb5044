package dev.alces.languages;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Either;

/**
 * A program that was read from text, with the syntax of its terms. It is immutable, and safe to
 * share between threads. Not for implementing: it may gain methods.
 *
 * <pre>{@code
 * Script sieve = Scripts.load(Path.of("sieve.eqn")).get();
 * Term query = sieve.parse("take(10, primes)").get();
 * String answer = sieve.print(sieve.program().run().normalize(query).get());
 * }</pre>
 */
public interface Script {
  /**
   * The signature and the rules. {@link Program#toBuilder} adds Java functions to them.
   *
   * <p>In the languages {@code wl} and {@code edy}, definitions are made by evaluating statements,
   * so this is not the file's meaning. For {@code wl} it has no rules, only the matcher for {@code
   * Plus} and {@code Times}: evaluate what {@link #parse} gives in a {@link
   * dev.alces.howl.Context}. For {@code edy} it has the rules of the top-level macros; only the
   * command runs such a file.
   */
  Program program();

  /** The one term that the source holds, checked against the program's signature. */
  Either<Diagnostic, Term> parse(Source source);

  /** The one term that the text holds, checked against the program's signature. */
  default Either<Diagnostic, Term> parse(String text) {
    return parse(Source.of("<term>", text));
  }

  /**
   * The term on one line. A ground term that fits the signature reads back as itself. In {@code
   * wl}, a product may be written as a fraction, which reads back as a term with the same value.
   */
  String print(Term term);

  /** The terms that the text itself asks to evaluate: those under a REC file's {@code EVAL}. */
  default List<Term> queries() {
    return List.empty();
  }

  /** What is doubtful about the program, yet does not keep it from running. */
  List<Diagnostic> warnings();
}

package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds a term notation: by its name, or by the look of some equations. */
final class TermNotations {
  private TermNotations() {}

  /**
   * The notation of a name: one of those given, or a built-in one, or only then a service.
   *
   * @throws Rejection if there is none
   */
  static TermNotation named(String name, Option<Span> at, List<TermNotation> given) {
    List<TermNotation> known =
        given.appendAll(
            List.of(PrefixNotation.STANDARD, PrefixNotation.LISP, new LambdaNotation()));
    for (TermNotation notation : known) {
      if (notation.name().equalsIgnoreCase(name)) {
        return notation;
      }
    }
    try {
      for (TermNotation service : ServiceLoader.load(TermNotation.class)) {
        if (service.name().equalsIgnoreCase(name)) {
          return service;
        }
        known = known.append(service);
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw Rejection.of(
          at,
          "cannot load a notation from the class path: " + broken.getMessage(),
          "list public classes, with public constructors, in META-INF/services/"
              + TermNotation.class.getName());
    }
    List<String> names = known.map(TermNotation::name).distinct();
    throw Rejection.of(
        at,
        "there is no term notation named " + name,
        Advice.correct(
            name,
            names,
            "write " + Advice.either(names) + ", or put the notation's jar on ALCES_CLASSPATH"));
  }

  /**
   * The notation that the rest of the text shows, if it shows any. A backslash tells at once.
   * Otherwise the first bracket that holds something does, and a lone {@code c[]} is a hint.
   */
  static @Nullable TermNotation recognised(EqnScanner in, Signature signature) {
    int back = in.previous();
    boolean mayAbstract = in.source().text().indexOf('\\', back) >= 0;
    boolean applicative =
        EqnSyntax.declares(signature, LambdaNotation.APPLY, 2)
            && !EqnSyntax.declares(signature, EqnSyntax.CONS, 2);
    TermNotation shown = null;
    boolean settled = false;
    boolean afterWord = false;
    while (!in.atEnd() && (!settled || mayAbstract || applicative)) {
      char next = in.peek(0);
      boolean word = in.atWord();
      in.moveTo(in.here().end());
      boolean group = next == '(' && !afterWord;
      // Without cons, such brackets cannot be a list.
      if (next == '\\' || (group && applicative && !in.at(')'))) {
        shown = new LambdaNotation();
        break;
      }
      if (!settled && (next == '[' || group)) {
        shown = PrefixNotation.LISP;
        settled = !in.at(']');
      } else if (!settled && next == '(' && !in.at(')')) {
        shown = PrefixNotation.STANDARD;
        settled = true;
      }
      afterWord = word;
    }
    in.moveTo(back);
    return shown;
  }
}

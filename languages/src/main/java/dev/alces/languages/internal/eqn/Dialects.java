package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds a term notation: by its name, or by the look of some equations. */
final class Dialects {
  private Dialects() {}

  /**
   * The notation of a name: one of those given, or a built-in one, or only then a service.
   *
   * @throws Rejection if there is none
   */
  static Dialect named(String name, Option<Span> at, List<TermNotation> given) {
    var known = new ArrayList<Dialect>();
    for (TermNotation notation : given) {
      known.add(new Plugin(notation));
    }
    Collections.addAll(known, new Dialect.Standard(), new Dialect.Lisp(), lambda());
    for (Dialect notation : known) {
      if (notation.name().equalsIgnoreCase(name)) {
        return notation;
      }
    }
    try {
      for (TermNotation service : ServiceLoader.load(TermNotation.class)) {
        if (service.name().equalsIgnoreCase(name)) {
          return new Plugin(service);
        }
        known.add(new Plugin(service));
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw Rejection.of(
          at,
          "cannot load a notation from the class path: " + broken.getMessage(),
          "list public classes, with public constructors, in META-INF/services/"
              + TermNotation.class.getName());
    }
    List<String> names = List.ofAll(known).map(Dialect::name).distinct();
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
  static @Nullable Dialect recognised(EqnScanner in, Signature signature) {
    int back = in.previous();
    boolean mayAbstract = in.source().text().indexOf('\\', back) >= 0;
    boolean applicative =
        EqnSyntax.declares(signature, LambdaNotation.APPLY, 2)
            && !EqnSyntax.declares(signature, EqnSyntax.CONS, 2);
    Dialect shown = null;
    boolean settled = false;
    boolean afterWord = false;
    while (!in.atEnd() && (!settled || mayAbstract || applicative)) {
      char next = in.peek(0);
      boolean word = in.atWord();
      in.moveTo(in.here().end());
      boolean group = next == '(' && !afterWord;
      // Without cons, such brackets cannot be a list.
      if (next == '\\' || (group && applicative && !in.at(')'))) {
        shown = lambda();
        break;
      }
      if (!settled && (next == '[' || group)) {
        shown = new Dialect.Lisp();
        settled = !in.at(']');
      } else if (!settled && next == '(' && !in.at(')')) {
        shown = new Dialect.Standard();
        settled = true;
      }
      afterWord = word;
    }
    in.moveTo(back);
    return shown;
  }

  private static Dialect lambda() {
    return new Plugin(new LambdaNotation());
  }
}

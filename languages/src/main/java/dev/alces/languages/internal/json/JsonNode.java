package dev.alces.languages.internal.json;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/**
 * A term that has been read. A table of n rows can stand for a tree of 2^n nodes, so each
 * application is checked once, and is then replaced in the checks by a variable of its sort.
 *
 * @param standIn the term itself, if it is a leaf
 */
record JsonNode(Term term, Term standIn, Span at) {
  static JsonNode leaf(Term leaf, Span at) {
    return new JsonNode(leaf, leaf, at);
  }

  /**
   * An application.
   *
   * @throws Rejection if the signature does not allow it
   */
  static JsonNode application(Term head, List<JsonNode> arguments, Span at, Signature signature) {
    var terms = new Term[arguments.size()];
    var standIns = new Term[terms.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = arguments.get(i).term;
      standIns[i] = arguments.get(i).standIn;
    }
    Application whole = head.apply(terms);
    if (signature.isOpen() && !(head instanceof Symbol)) {
      // Nothing is declared of such a head, so its arguments need only be right by themselves.
      for (JsonNode argument : arguments) {
        argument.checkAlone(signature);
      }
      return new JsonNode(whole, Variable.of("the application"), at);
    }
    Option<Sort> sort =
        orReject(
            signature.check(
                head.apply(standIns),
                Option.none(),
                index -> Option.some(index == 0 ? at : arguments.get(index - 1).at)));
    String name = head.toString();
    return new JsonNode(
        whole, sort.isEmpty() ? Variable.of(name) : Variable.of(name, sort.get()), at);
  }

  /** Checks a term that is no argument of a symbol. */
  void checkAlone(Signature signature) {
    orReject(signature.check(standIn, Option.none(), index -> Option.some(at)));
  }

  private static Option<Sort> orReject(Either<Diagnostic, Option<Sort>> checked) {
    if (checked.isLeft()) {
      throw new Rejection(checked.getLeft());
    }
    return checked.get();
  }
}

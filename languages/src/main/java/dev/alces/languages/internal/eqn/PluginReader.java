package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.TermInput;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** A text as its notation sees it, and the terms that the notation reads from it, with places. */
final class PluginReader implements TermInput, TermReader {
  private record Placed(Term term, int start) {}

  private final EqnScanner in;
  private final TermNotation notation;
  private final Signature signature;
  private final Map<String, Variable> variables;
  private IdentityHashMap<Term, Integer> places = new IdentityHashMap<>();

  PluginReader(
      EqnScanner in, TermNotation notation, Signature signature, Map<String, Variable> variables) {
    this.in = in;
    this.notation = notation;
    this.signature = signature;
    this.variables = variables;
  }

  @Override
  public Parsed term() {
    int start = in.position();
    Term term;
    try {
      term = notation.read(this);
    } catch (StackOverflowError deep) {
      throw error(
          start,
          "this term is too deep for the " + notation.name() + " notation",
          "make that notation's reader keep its stack on the heap");
    }
    return new Parsed(term, in.from(start), starts(term, start));
  }

  @Override
  public boolean atArguments() {
    return in.position() == in.previous() && (in.at('(') || in.at('['));
  }

  @Override
  public String advice(String otherwise) {
    return otherwise;
  }

  @Override
  public String surplusAdvice() {
    return notation instanceof LambdaNotation && !in.at(')')
        ? "put an application in brackets: \\x.(f x)"
        : "give one term at a time, in " + notation.name() + " notation";
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public String text() {
    return in.source().text();
  }

  @Override
  public int position() {
    return in.position();
  }

  @Override
  public void moveTo(int offset) {
    in.moveTo(Objects.checkIndex(offset, text().length() + 1));
  }

  @Override
  public boolean take(String token) {
    return token.isEmpty() || in.take(token);
  }

  @Override
  public Option<String> takeName() {
    return in.atName() ? Option.some(in.word("a name")) : Option.none();
  }

  @Override
  public Option<Numeral> takeNumeral() {
    return PrefixTerms.atNumeral(in) ? Option.some(PrefixTerms.numeral(in)) : Option.none();
  }

  @Override
  public Term named(String name) {
    Variable variable = variables.get(name);
    return variable != null ? variable : Symbol.of(name);
  }

  @Override
  public Term place(int start, Term subterm) {
    places.putIfAbsent(subterm, Objects.checkIndex(start, text().length() + 1));
    return subterm;
  }

  @Override
  public Rejection expected(String what, String fix) {
    return in.expected(what, fix);
  }

  @Override
  public Rejection error(int offset, String cause, String fix) {
    return Rejection.of(in.source().span(offset, offset), cause, fix);
  }

  /** The offsets of the subterms in preorder. One without a place has its parent's. */
  private int[] starts(Term root, int rootStart) {
    int[] starts = new int[16];
    var pending = new ArrayDeque<Placed>();
    pending.push(new Placed(root, rootStart));
    for (int count = 0; !pending.isEmpty(); count++) {
      Placed next = pending.pop();
      starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
      starts[count] = places.getOrDefault(next.term(), next.start());
      if (next.term() instanceof Application application) {
        for (int i = application.arity() - 1; i >= 0; i--) {
          pending.push(new Placed(application.argument(i), starts[count]));
        }
      }
    }
    places = new IdentityHashMap<>();
    return starts;
  }
}

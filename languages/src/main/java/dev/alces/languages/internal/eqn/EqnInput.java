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
import org.jspecify.annotations.Nullable;

/** A text as its notation sees it, and the terms that the notation reads from it, with places. */
final class EqnInput implements TermInput {
  private record Placed(Term term, int start) {}

  private final EqnScanner in;
  private final TermNotation notation;
  private final Signature signature;
  private final Map<String, Variable> variables;
  private IdentityHashMap<Term, Integer> places = new IdentityHashMap<>();

  /** A prefix notation meets its subterms in preorder, so its parser needs no table of places. */
  private final @Nullable EqnTerms prefix;

  private @Nullable Parsed placedByPrefix;

  EqnInput(
      EqnScanner in, TermNotation notation, Signature signature, Map<String, Variable> variables) {
    this.in = in;
    this.notation = notation;
    this.signature = signature;
    this.variables = variables;
    this.prefix =
        notation instanceof PrefixNotation own ? own.parser(in, variables, signature) : null;
  }

  /**
   * Reads a term.
   *
   * @throws Rejection on a syntax error
   */
  Parsed term() {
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
    return placedByPrefix != null
        ? placedByPrefix
        : new Parsed(term, in.from(start), starts(term, start));
  }

  /** The work of {@link PrefixNotation#read}. */
  Term prefixTerm() {
    placedByPrefix = Objects.requireNonNull(prefix).term();
    return placedByPrefix.term();
  }

  @Nullable Variable variable(String name) {
    return variables.get(name);
  }

  /** Whether the word just taken is applied to arguments. */
  boolean atArguments() {
    return prefix != null
        ? prefix.atArguments()
        : in.position() == in.previous() && (in.at('(') || in.at('['));
  }

  /** If the next token belongs to another notation, a fix that says so; else the given one. */
  String advice(String otherwise) {
    return prefix != null ? prefix.advice(otherwise) : otherwise;
  }

  /** The fix for what follows a complete term. */
  String surplusAdvice() {
    if (prefix != null) {
      return prefix.surplusAdvice();
    }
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
    return EqnTerms.atNumeral(in) ? Option.some(EqnTerms.numeral(in)) : Option.none();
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

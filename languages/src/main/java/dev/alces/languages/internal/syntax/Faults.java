package dev.alces.languages.internal.syntax;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Supplier;

/** Collects the errors after which reading can go on, so that one attempt shows them all. */
public final class Faults {
  /** With so many, the rest are likely to have the same cause. */
  private static final int MOST = 20;

  private final ArrayList<Diagnostic> found = new ArrayList<>();

  /**
   * Notes an error.
   *
   * @throws Rejection with just this one, if there are too many to go on
   */
  public void add(Diagnostic fault) {
    if (found.size() + 1 == MOST) {
      throw new Rejection(fault);
    }
    found.add(fault);
  }

  public void add(Span at, String cause, String fix) {
    add(Diagnostic.of(at, cause).withFix(fix));
  }

  /** Notes a second declaration of a name. */
  public void addClash(Span second, Span first, String cause) {
    add(
        Diagnostic.of(second, cause)
            .withNote(Option.some(first), "the other declaration is here")
            .withFix("remove or rename one of the two"));
  }

  /** The sort of the term, if it has one. A misused symbol is noted. */
  public Option<Sort> check(Parsed term, Signature signature, Option<Sort> expected) {
    Either<Diagnostic, Option<Sort>> sort = term.check(signature, expected);
    if (sort.isLeft()) {
      add(sort.getLeft());
      return Option.none();
    }
    return sort.get();
  }

  /** Like {@link #check}, for a left side: there an unknown name is most often a variable. */
  public Option<Sort> checkLeft(Parsed left, Signature signature) {
    Either<Diagnostic, Option<Sort>> sort = left.check(signature, Option.none());
    if (sort.isRight()) {
      return sort.get();
    }
    Diagnostic fault = sort.getLeft();
    Option<Symbol> unknown =
        fault.at().flatMap(left::nameAt).filter(name -> signature.operator(name).isEmpty());
    String otherwise = fault.fix().map(fix -> "; or else " + fix).getOrElse("");
    add(
        unknown
            .map(name -> fault.withFix("declare " + name + " as a variable" + otherwise))
            .getOrElse(fault));
    return Option.none();
  }

  /**
   * What the reader gives.
   *
   * @throws Rejection with all that was noted meanwhile, and with the error that ended the reading
   */
  public <T> T during(Supplier<T> reader) {
    T result;
    try {
      result = reader.get();
    } catch (Rejection last) {
      throw new Rejection(List.ofAll(found).appendAll(last.diagnostics()));
    }
    if (!found.isEmpty()) {
      throw new Rejection(List.ofAll(found));
    }
    return result;
  }
}

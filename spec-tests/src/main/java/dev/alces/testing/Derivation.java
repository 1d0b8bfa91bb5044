package dev.alces.testing;

import dev.alces.kernel.Term;
import io.vavr.collection.List;

/**
 * A term with the productions that built it, which tell what may replace each part. Its size is
 * bounded by the kit, so the methods may recurse.
 */
final class Derivation {
  final Production production;
  final List<Derivation> parts;
  final Term term;

  /** The number of productions. */
  final int size;

  /** The sum of their places in the grammar, which orders the derivations of one size. */
  final long rank;

  private final int place;

  Derivation(Production production, int place, List<Derivation> parts) {
    this.production = production;
    this.place = place;
    this.parts = parts;
    this.term = production.build().apply(parts.map(part -> part.term));
    this.size = parts.foldLeft(1, (sum, part) -> sum + part.size);
    this.rank = parts.foldLeft((long) place, (sum, part) -> sum + part.rank);
  }

  boolean isSimplerThan(Derivation other) {
    return size < other.size || (size == other.size && rank < other.rank);
  }

  Derivation withParts(List<Derivation> others) {
    return new Derivation(production, place, others);
  }

  /** All the parts, at any depth. */
  List<Derivation> descendants() {
    return parts.flatMap(part -> part.descendants().prepend(part));
  }

  /** This with the replacement for every part that is built as the old one is. */
  Derivation replacing(Derivation old, Derivation replacement) {
    return term.equals(old.term) && production.result().equals(old.production.result())
        ? replacement
        : withParts(parts.map(part -> part.replacing(old, replacement)));
  }

  /** Whether every part is of a category that its place admits. */
  boolean fits(Category category) {
    return category.admits(production.result())
        && parts.zipWith(production.parts(), Derivation::fits).forAll(fit -> fit);
  }
}

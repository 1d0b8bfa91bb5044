package dev.alces.testing;

import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Shrinks a term by its structure, and only ever to a member of the same category. */
final class Shrinking implements Shrinkable<Term> {
  private final Grammar grammar;
  private final Category category;
  private final Derivation whole;

  Shrinking(Grammar grammar, Category category, Derivation whole) {
    this.grammar = grammar;
    this.category = category;
    this.whole = whole;
  }

  @Override
  public Term value() {
    return whole.term;
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(whole.size, whole.rank);
  }

  @Override
  public Stream<Shrinkable<Term>> shrink() {
    return Stream.concat(anywhere(whole, category), repeatedParts())
        .map(simpler -> new Shrinking(grammar, category, simpler));
  }

  private Stream<Derivation> anywhere(Derivation node, Category place) {
    return Stream.concat(
        atRoot(node, place).toJavaStream(),
        IntStream.range(0, node.parts.size())
            .boxed()
            .flatMap(
                i ->
                    anywhere(node.parts.get(i), node.production.parts().get(i))
                        .map(part -> node.withParts(node.parts.update(i, part)))));
  }

  /** The simplest members, the node's own parts, and other roots over the same parts. */
  private List<Derivation> atRoot(Derivation node, Category place) {
    List<Derivation> simplest = grammar.simplest(place);
    return simplest
        .appendAll(node.descendants())
        .appendAll(
            simplest
                .filter(other -> other.size > 1 && other.parts.size() == node.parts.size())
                .map(other -> other.withParts(node.parts)))
        .filter(other -> other.isSimplerThan(node) && other.fits(place))
        .sortBy(other -> other.size);
  }

  /** A rule with a repeated variable stops matching unless the copies shrink together. */
  private Stream<Derivation> repeatedParts() {
    List<Derivation> parts = whole.descendants();
    return parts
        .distinctBy(part -> part.term)
        .toJavaStream()
        .filter(part -> parts.count(other -> other.term.equals(part.term)) > 1)
        .flatMap(
            part ->
                anywhere(part, part.production.result()).map(less -> whole.replacing(part, less)))
        .filter(other -> other.fits(category));
  }
}

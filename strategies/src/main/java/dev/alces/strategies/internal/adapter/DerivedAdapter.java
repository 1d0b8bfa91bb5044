package dev.alces.strategies.internal.adapter;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.strategies.TermAdapter;
import dev.alces.strategies.internal.adapter.Codec.Parts;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Runs codecs over a whole tree, without recursion, and converts each shared node once. */
public final class DerivedAdapter<T> implements TermAdapter<T> {
  /** A node whose first parts have been converted. */
  private record Visit<A, B>(A node, Codec codec, Parts<A, B> parts, List<B> done) {}

  /** The node at which a conversion failed, and the type that it should have had. */
  private record Misfit<A>(@Nullable A node, Codec codec) {}

  private final Class<T> type;
  private final Codec root;
  private final Signature signature;

  public DerivedAdapter(Class<T> type, io.vavr.collection.Map<Class<?>, TermAdapter<?>> supplied) {
    var derivation = new Derivation(supplied);
    this.type = type;
    this.root = derivation.derive(type);
    this.signature = derivation.signature.build();
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Term toTerm(T value) {
    return this.<Object, Term>convert(value, Codec::split)
        .getOrElseThrow(
            misfit -> new IllegalArgumentException("a " + misfit.codec().typeName() + " is null"));
  }

  @Override
  public Either<Diagnostic, T> fromTerm(Term term) {
    return this.<Term, Object>convert(term, Codec::join)
        .bimap(DerivedAdapter::describe, type::cast);
  }

  private static Diagnostic describe(Misfit<Term> misfit) {
    String found =
        misfit.node() instanceof Application node
            ? node.head() + "(...)"
            : String.valueOf(misfit.node());
    String wanted = misfit.codec().typeName();
    return Diagnostic.of(Option.none(), found + " stands where the type " + wanted + " is needed")
        .withFix("add a rule that rewrites it to a " + wanted);
  }

  private <A, B> Either<Misfit<A>, B> convert(
      A whole, BiFunction<Codec, A, @Nullable Parts<A, B>> open) {
    Map<Codec, IdentityHashMap<A, B>> converted = new HashMap<>();
    var visits = new ArrayDeque<Visit<A, B>>();
    visits.push(
        new Visit<>(
            whole,
            root,
            new Parts<>(List.of(whole), List.of(root), done -> done.get(0)),
            new ArrayList<>()));
    while (true) {
      Visit<A, B> visit = visits.element();
      int index = visit.done().size();
      if (index == visit.parts().codecs().size()) {
        B result = visit.parts().assemble().apply(visit.done());
        visits.pop();
        if (visits.isEmpty()) {
          return Either.right(result);
        }
        visits.element().done().add(result);
        if (index > 0) {
          converted
              .computeIfAbsent(visit.codec(), codec -> new IdentityHashMap<>())
              .put(visit.node(), result);
        }
        continue;
      }
      A part = visit.parts().items().get(index);
      Codec codec = visit.parts().codecs().get(index);
      var known = converted.get(codec);
      B shared = known == null ? null : known.get(part);
      Parts<A, B> parts = part == null || shared != null ? null : open.apply(codec, part);
      if (shared != null) {
        visit.done().add(shared);
      } else if (part == null || parts == null) {
        return Either.left(new Misfit<>(part, codec));
      } else {
        visits.push(new Visit<>(part, codec, parts, new ArrayList<>(parts.codecs().size())));
      }
    }
  }
}

package dev.alces.strategies.internal.adapter;

import dev.alces.kernel.Application;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list as a chain of cells, or an optional value as a chain of at most one without a tail. */
final class CollectionCodec implements Codec {
  private final Codec element;
  private final boolean optional;
  private final Sort sort;
  private final Symbol cell;
  private final Symbol end;
  private final Function<List<Object>, Object> collect;

  private CollectionCodec(Codec element, boolean optional, Function<List<Object>, Object> collect) {
    String of = "[" + element.sort() + "]";
    this.element = element;
    this.optional = optional;
    this.sort = new Sort((optional ? "Optional" : "List") + of);
    this.cell = Symbol.of((optional ? "some" : "cons") + of);
    this.end = Symbol.of((optional ? "none" : "nil") + of);
    this.collect = collect;
  }

  /** Null if the class is no collection that is known here. */
  static @Nullable Codec of(Class<?> type, Codec element, Signature.Builder signature) {
    CollectionCodec codec;
    if (type == Optional.class) {
      codec = new CollectionCodec(element, true, items -> items.stream().findFirst());
    } else if (type == List.class) {
      codec = new CollectionCodec(element, false, List::copyOf);
    } else if (type == io.vavr.collection.List.class || type == io.vavr.collection.Seq.class) {
      codec = new CollectionCodec(element, false, io.vavr.collection.List::ofAll);
    } else {
      return null;
    }
    var fields = codec.optional ? List.of(element.sort()) : List.of(element.sort(), codec.sort);
    signature.declare(codec.cell, fields, codec.sort).declare(codec.end, List.of(), codec.sort);
    return codec;
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public String typeName() {
    return (optional ? "Optional<" : "List<") + element.typeName() + ">";
  }

  @Override
  public Parts<Object, Term> split(Object value) {
    var items = new ArrayList<@Nullable Object>();
    if (value instanceof Optional<?> maybe) {
      maybe.ifPresent(items::add);
    } else {
      ((Iterable<?>) value).forEach(items::add);
    }
    return new Parts<>(items, Collections.nCopies(items.size(), element), this::chain);
  }

  private Term chain(List<Term> elements) {
    Term chain = end;
    for (int i = elements.size() - 1; i >= 0; i--) {
      chain = optional ? cell.apply(elements.get(i)) : cell.apply(elements.get(i), chain);
    }
    return chain;
  }

  @Override
  public @Nullable Parts<Term, Object> join(Term term) {
    var items = new ArrayList<Term>();
    Term rest = term;
    while (rest instanceof Application link
        && link.head().equals(cell)
        && link.arity() == (optional ? 1 : 2)) {
      items.add(link.argument(0));
      rest = optional ? end : link.argument(1);
    }
    return rest.equals(end)
        ? new Parts<>(items, Collections.nCopies(items.size(), element), collect)
        : null;
  }
}

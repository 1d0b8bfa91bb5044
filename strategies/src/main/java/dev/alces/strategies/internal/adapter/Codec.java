package dev.alces.strategies.internal.adapter;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts one level of a value of one Java type, in either direction. */
interface Codec {
  /**
   * What a node consists of, the codec of each part, and how the converted parts make the whole.
   */
  record Parts<A, B>(
      List<? extends @Nullable A> items, List<Codec> codecs, Function<List<B>, B> assemble) {
    static <A, B> Parts<A, B> leaf(B whole) {
      return new Parts<>(List.of(), List.of(), none -> whole);
    }
  }

  Sort sort();

  /** The Java type, for a message. */
  String typeName();

  Parts<Object, Term> split(Object value);

  /** Null if the term stands for no value of the type. */
  @Nullable Parts<Term, Object> join(Term term);
}

package dev.alces.kernel;

import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** The type of a term, identified by its name. There are no subsorts. */
public record Sort(String name) {
  /** {@code <from->to>}: the sort of a strategy that takes one sort and gives the other. */
  public static Sort strategy(Sort from, Sort to) {
    return new Sort("<" + from.name + "->" + to.name + ">");
  }

  /** {@code <s->s>}: the sort of a strategy over s. */
  public static Sort strategy(Sort sort) {
    return strategy(sort, sort);
  }

  /** What a strategy of this sort takes; none if this is no strategy's sort. */
  public Option<Sort> from() {
    int arrow = arrow();
    return arrow < 0 ? Option.none() : Option.some(new Sort(name.substring(1, arrow)));
  }

  /** What a strategy of this sort gives; none if this is no strategy's sort. */
  public Option<Sort> to() {
    int arrow = arrow();
    return arrow < 0
        ? Option.none()
        : Option.some(new Sort(name.substring(arrow + 2, name.length() - 1)));
  }

  /** The index of the outermost arrow, or -1. */
  private int arrow() {
    int open = 0;
    for (int i = 0; name.startsWith("<") && name.endsWith(">") && i < name.length() - 2; i++) {
      if (name.startsWith("->", i) && open == 1) {
        return i;
      }
      boolean closes = name.charAt(i) == '>' && name.charAt(i - 1) != '-';
      open += name.charAt(i) == '<' ? 1 : closes ? -1 : 0;
    }
    return -1;
  }

  // The generated methods start through invokedynamic, which a short run would notice.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort sort && name.equals(sort.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}

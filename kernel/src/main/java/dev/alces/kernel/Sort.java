package dev.alces.kernel;

import org.jspecify.annotations.Nullable;

/** The type of a term, identified by its name. There are no subsorts. */
public record Sort(String name) {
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

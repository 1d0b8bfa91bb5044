package dev.alces.testing;

import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.util.function.Function;

/**
 * One way to build a member of a category from members of others.
 *
 * @param weight how often it is chosen, beside the category's other productions
 */
record Production(
    Category result, List<Category> parts, double weight, Function<List<Term>, Term> build) {
  static Production leaf(Category result, double weight, Term term) {
    return new Production(result, List.empty(), weight, parts -> term);
  }
}

package dev.alces.kernel;

import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.search.Crew;
import dev.alces.kernel.internal.search.RuleBook;
import io.vavr.collection.List;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The normal forms of independent terms, found by all the jobs of a run. */
final class Normalizations {
  private static final class Normalization extends Crew.Task {
    final Term term;
    @Nullable Term normal;

    Normalization(Term term) {
      this.term = term;
    }

    @Override
    protected void perform(RuleBook book) {
      normal = book.machine.normalForm(term);
    }
  }

  private Normalizations() {}

  static List<Term> of(List<Term> terms, Machine machine, @Nullable Crew crew) {
    if (crew == null || terms.isEmpty()) {
      return terms.map(machine::normalForm);
    }
    List<Normalization> tasks = terms.map(Normalization::new);
    try {
      tasks.tail().forEach(crew::submit);
      var normal = new ArrayList<Term>();
      for (Normalization task : tasks) {
        crew.collect(task);
        normal.add(task.normal == null ? machine.normalForm(task.term) : task.normal);
      }
      return List.ofAll(normal);
    } finally {
      tasks.forEach(crew::drop);
    }
  }
}

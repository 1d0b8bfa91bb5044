package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.search.Trail;
import dev.alces.kernel.internal.search.Whereabouts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Pairs each result of a strategy with the primal strategy that its trail spells. */
final class Prove extends Operator {
  /** The steps at one position, in order. */
  private static final class Steps {
    final List<Item> items = new ArrayList<>();
    Term proof = Vocabulary.ID;
  }

  /** A primal strategy, or else the steps inside the arguments of a subject. */
  private static final class Item {
    final Term term;
    final @Nullable Map<Integer, Steps> arguments;
    boolean rebuilt;

    Item(Term term, @Nullable Map<Integer, Steps> arguments) {
      this.term = term;
      this.arguments = arguments;
    }
  }

  Prove() {
    super("prove", 1, Rank.LIKE_ARGUMENTS);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    Whereabouts before = search.whereabouts;
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            Term proof =
                spell(
                    Objects.requireNonNull(resumed.whereabouts.trail()), resumed.book.isStepwise());
            resumed.whereabouts = before;
            resumed.normalize(Vocabulary.PROVED.apply(result, proof));
          }
        });
    search.whereabouts = before.proving(subject);
    search.call(argument(strategy, 0), subject);
  }

  /**
   * The proof term of a trail.
   *
   * @param inert whether a rebuilt term stays as it is, so that neighbouring congruences are one
   */
  private static Term spell(Trail last, boolean inert) {
    var events = new ArrayDeque<Trail>();
    for (Trail event = last; event != null; event = event.earlier) {
      events.push(event);
    }
    var all = new ArrayList<>(List.of(new Steps()));
    var open = new ArrayDeque<>(all);
    for (Trail event : events) {
      List<Item> items = open.element().items;
      Item latest = items.isEmpty() ? null : items.get(items.size() - 1);
      switch (event.kind) {
        case STEP -> items.add(new Item(event.term, null));
        case ENTER -> {
          if (latest == null || latest.arguments == null || latest.rebuilt) {
            latest = new Item(event.term, new TreeMap<>());
            items.add(latest);
          }
          Steps fresh = new Steps();
          Steps known = Objects.requireNonNull(latest.arguments).putIfAbsent(event.index, fresh);
          open.push(known == null ? fresh : known);
          all.add(fresh);
        }
        case LEAVE -> open.pop();
        case REBUILD -> Objects.requireNonNull(latest).rebuilt = !inert;
        case START -> {}
      }
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      join(all.get(i));
    }
    return all.get(0).proof;
  }

  /** The positions inside were made later, and so have been joined already. */
  private static void join(Steps steps) {
    for (Item item : steps.items) {
      Term part =
          item.arguments == null ? item.term : congruence((Application) item.term, item.arguments);
      if (!part.equals(Vocabulary.ID)) {
        steps.proof =
            steps.proof.equals(Vocabulary.ID) ? part : Vocabulary.SEQUENCE.apply(steps.proof, part);
      }
    }
  }

  private static Term congruence(Application subject, Map<Integer, Steps> inside) {
    Term[] arguments = new Term[subject.arity()];
    boolean idle = true;
    for (int i = 0; i < arguments.length; i++) {
      Steps steps = inside.get(i);
      arguments[i] = steps == null ? Vocabulary.ID : steps.proof;
      idle &= arguments[i].equals(Vocabulary.ID);
    }
    return idle || !(subject.head() instanceof Symbol head)
        ? Vocabulary.ID
        : new Congruence(head).apply(arguments);
  }
}

package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The most general term that has given symbols at given positions: unification of linear terms. */
final class Witness {
  /** A position of the term. Without a label it is a variable. */
  static final class Place {
    private @Nullable Label label;
    private List<Place> children = List.of();
    private @Nullable Term term;

    private void narrow(Label other) {
      if (label == null && other.kind == Label.Kind.FUNCTOR) {
        children = new ArrayList<>();
        for (int i = 0; i < other.functor().arity; i++) {
          children.add(new Place());
        }
      }
      label = label == null || label.covers(other) ? other : label;
    }

    @Nullable Functor functor() {
      return label != null && label.kind == Label.Kind.FUNCTOR ? label.functor() : null;
    }

    /** The subterm here, once {@link #term} has been called. */
    Term subterm() {
      return Objects.requireNonNull(term);
    }
  }

  private Witness() {}

  /** A new term with this symbol at its root. */
  static Place root(Functor functor) {
    var root = new Place();
    root.narrow(Label.of(functor));
    return root;
  }

  /** Imposes a left side's tests below a place. Gives the place of each test. */
  static List<Place> impose(Place base, List<Probe.Test> tests) {
    Map<Expr, Place> places = new HashMap<>();
    var visited = new ArrayList<Place>();
    for (Probe.Test test : tests) {
      Place place = Objects.requireNonNull(locate(base, test.subject(), places));
      place.narrow(test.label());
      places.put(test.subject(), place);
      visited.add(place);
    }
    return visited;
  }

  /** Whether the tests can be imposed below the place. */
  static boolean admits(Place base, List<Probe.Test> tests) {
    Map<Expr, Place> places = new HashMap<>();
    for (Probe.Test test : tests) {
      Place place = locate(base, test.subject(), places);
      if (place != null && place.label != null) {
        if (!place.label.covers(test.label()) && !test.label().covers(place.label)) {
          return false;
        }
        places.put(test.subject(), place);
      }
    }
    return true;
  }

  /** The place of the position that a left side would test after these tests. */
  static Place next(Place base, List<Probe.Test> tests, Expr position) {
    List<Place> visited = impose(base, tests);
    Map<Expr, Place> places = new HashMap<>();
    for (int i = 0; i < tests.size(); i++) {
      places.put(tests.get(i).subject(), visited.get(i));
    }
    return Objects.requireNonNull(locate(base, position, places));
  }

  private static @Nullable Place locate(Place base, Expr position, Map<Expr, Place> places) {
    Place parent = position.kind == Expr.Kind.ARGUMENT ? base : places.get(position.operands[0]);
    return parent == null ? null : parent.children.get(position.index);
  }

  /**
   * The term, with a fresh variable for each open place.
   *
   * @param members whether a class is shown by one of its members, and not by a variable
   * @param hole a place at which to put the filling instead
   */
  static Term term(
      Place root, Lexicon lexicon, boolean members, @Nullable Place hole, @Nullable Term filling) {
    var preorder = new ArrayList<Place>();
    var pending = new ArrayDeque<>(List.of(root));
    int variables = 0;
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      preorder.add(place);
      place.term = null;
      if (place.label == null || (!members && place.label.isClass())) {
        while (lexicon.find(Symbol.of(variableName(variables)), Functor.BARE) != null) {
          variables++;
        }
        place.term = Variable.of(variableName(variables++));
      }
      for (int i = place.children.size() - 1; i >= 0; i--) {
        pending.push(place.children.get(i));
      }
    }
    for (int i = preorder.size() - 1; i >= 0; i--) {
      Place place = preorder.get(i);
      if (place == hole) {
        place.term = filling;
      } else if (place.label != null && place.term == null) {
        place.term = member(place.label, place.children, lexicon);
      }
    }
    return root.subterm();
  }

  private static String variableName(int number) {
    return "xyz".charAt(number % 3) + (number < 3 ? "" : Integer.toString(number / 3));
  }

  private static Term member(Label label, List<Place> children, Lexicon lexicon) {
    return switch (label.kind) {
      case FUNCTOR -> {
        Term head = label.functor().head();
        yield label.functor().arity == Functor.BARE
            ? head
            : head.apply(children.stream().map(Place::subterm).toList());
      }
      case VALUE -> label.value();
      case NONZERO -> Numeral.of(1);
      case INTEGER, ANY -> Numeral.of(0);
      case LITERAL -> Literal.of("");
      case ATOM -> {
        var atom = Symbol.of("atom");
        for (int i = 1; lexicon.find(atom, Functor.BARE) != null; i++) {
          atom = Symbol.of("atom" + i);
        }
        yield atom;
      }
    };
  }
}

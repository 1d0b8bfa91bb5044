package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Grammar;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Prediction;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The grammar of a module with some variables. Each is written {@code x} or {@code $x}. */
final class Variables implements Grammar {
  private static final Production.Precedence PRECEDENCE =
      new Production.Precedence(50, Production.Grouping.NONE, 0, Production.Origin.VARIABLE);

  /** A variable, and its sort as the program knows it. */
  final class Declared implements Meaning {
    final Variable variable;
    final Sort sort;
    private final Production plain;
    private final Production marked;

    private Declared(String written, Variable variable, Sort sort) {
      this.variable = variable;
      this.sort = sort;
      Element name = Element.word(written, false);
      this.plain = new Production(sort, List.of(name), PRECEDENCE, this);
      this.marked = new Production(sort, List.of(Element.word("$", false), name), PRECEDENCE, this);
    }

    /** Each occurrence is an object of its own, so that its place can be found. */
    @Override
    public Term of(List<Term> operands, Token first) {
      Variable occurrence = Variable.of(variable.name(), variable.sort().get());
      places.put(occurrence, first.span());
      return occurrence;
    }
  }

  private final Theory theory;
  private final Grammar operators;
  private final IdentityHashMap<Variable, Span> places;

  /** By their names as written. One name may have several sorts; the latest is last. */
  private final Map<String, List<Declared>> byName = new LinkedHashMap<>();

  Variables(Theory theory, ElanModule module) {
    this.theory = theory;
    this.operators = theory.grammar(module);
    this.places = new IdentityHashMap<>();
  }

  /** An inner scope. */
  Variables(Variables outer) {
    this.theory = outer.theory;
    this.operators = outer.operators;
    this.places = outer.places;
    this.byName.putAll(outer.byName);
  }

  /** Reads {@code x, y : sort}. An empty range leaves commas without names. */
  void readDeclaration(Context context) {
    Tokens in = context.in();
    var names = new ArrayList<String>();
    while (!in.accept(":")) {
      if (!in.accept(",") && !in.accept("$")) {
        names.add(in.name("a variable").text());
        if (!in.at(",") && !in.at(":")) {
          throw in.unexpected("`,` or `:`");
        }
      }
    }
    Sort sort = context.sort();
    for (String name : names) {
      declare(name, sort);
    }
  }

  Variable declare(String name, Sort sort) {
    var all = new ArrayList<>(byName.getOrDefault(name, List.of()));
    String unique = all.isEmpty() ? name : name + ":" + sort;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).sort.equals(sort)) {
        unique = all.remove(i).variable.name();
        break;
      }
    }
    Variable variable = Variable.of(unique, theory.sorts.inKernel(sort));
    all.add(new Declared(name, variable, sort));
    byName.put(name, all);
    return variable;
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Reads the name of a variable. */
  Declared read(Tokens in) {
    in.accept("$");
    Token name = in.name("a variable");
    List<Declared> all = byName.get(name.text());
    if (all == null) {
      throw Rejection.of(
          name.span(),
          name.text() + " is not a variable here",
          Spelling.advice(name.text(), byName.keySet(), "declare it, with its sort"));
    }
    return all.get(all.size() - 1);
  }

  /** The latest variable of each name. */
  Map<String, Variable> all() {
    var all = new LinkedHashMap<String, Variable>();
    for (var entry : byName.entrySet()) {
      all.put(entry.getKey(), entry.getValue().get(entry.getValue().size() - 1).variable);
    }
    return all;
  }

  Sort sortOf(Variable variable) {
    int colon = variable.name().indexOf(':');
    String written = colon < 0 ? variable.name() : variable.name().substring(0, colon);
    for (Declared declared : byName.getOrDefault(written, List.of())) {
      if (declared.variable.equals(variable)) {
        return declared.sort;
      }
    }
    return variable.sort().get();
  }

  Option<Span> placeOf(Variable occurrence) {
    return Option.of(places.get(occurrence));
  }

  @Override
  public List<Production> open(Sort sort) {
    return operators.open(sort);
  }

  @Override
  public Prediction noPrediction() {
    return operators.noPrediction();
  }

  @Override
  public void starting(Sort sort, @Nullable Token next, List<Production> into) {
    if (next == null || next.is("$")) {
      for (List<Declared> all : byName.values()) {
        predict(all, sort, next != null, into);
      }
    } else if (!byName.isEmpty()) {
      predict(byName.getOrDefault(next.text(), List.of()), sort, false, into);
    }
    operators.starting(sort, next, into);
  }

  private static void predict(
      List<Declared> all, Sort sort, boolean marked, List<Production> into) {
    for (Declared declared : all) {
      if (declared.sort.equals(sort)) {
        into.add(marked ? declared.marked : declared.plain);
      }
    }
  }
}

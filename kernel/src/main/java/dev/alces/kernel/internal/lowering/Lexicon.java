package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Application;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.ExprTable;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lowered program's functors and procedures. Lowering fills it; then it does not change. */
public final class Lexicon {
  /** A symbol at one arity. */
  public static final class Entry {
    public final Functor functor;

    /** For a bare symbol, the one node that stands for it, so that identity is equality. */
    public final Atom constant;

    private final @Nullable Entry homonym;
    private @Nullable Procedure definition;
    @Nullable RuleSet label;
    boolean hereditary = true;

    private Entry(Functor functor, Atom constant, @Nullable Entry homonym) {
      this.functor = functor;
      this.constant = constant;
      this.homonym = homonym;
    }

    /** Null unless the symbol is a label. */
    public @Nullable RuleSet label() {
      return label;
    }

    /** Whether the matcher arranges its arguments. Then a call is passed whole, as one argument. */
    public boolean hasTheory() {
      return functor.arity == Functor.VARIADIC;
    }

    /** For a head with a theory, whether every part of a normal term is known to be normal. */
    public boolean isHereditary() {
      return hereditary;
    }

    /** Null for a constructor. */
    public @Nullable Procedure definition() {
      return definition;
    }
  }

  /** The token in every functor of this program. */
  public final Object owner = new Object();

  /** The two values of {@link Procedure#EQUAL}, which no program can name or redefine. */
  public final Entry same;

  public final Entry different;

  /** The value of a rule or a search that has no solution. */
  public final Entry failed;

  /** Wraps the right side of an equation that a search has solved. */
  public final Entry found;

  public final Matcher matcher;

  /** The positions of all left sides, so that one position is one object. */
  public final ExprTable positions = new ExprTable();

  /** Whether every call is evaluated when it is built, and not only those with effects. */
  public final boolean innermost;

  /** The compiled parts of the rules that take a search. */
  final Map<Rule, RuleBody> bodies = new HashMap<>();

  private final Signature signature;
  private final Map<String, Entry> byName = new HashMap<>();
  private final List<Entry> byTag = new ArrayList<>();
  private final List<Procedure> procedures = new ArrayList<>();

  Lexicon(Signature signature, Matcher matcher, boolean innermost) {
    this.matcher = matcher;
    this.signature = signature;
    this.innermost = innermost;
    this.same = add(Symbol.of("same"), Functor.BARE, false, null);
    this.different = add(Symbol.of("different"), Functor.BARE, false, null);
    this.failed = add(Symbol.of("failed"), Functor.BARE, false, null);
    this.found = add(Symbol.of("found"), 1, false, null);
  }

  /** The symbol at the root of a term; null for a numeral, a variable, or a head that is none. */
  static @Nullable Symbol symbolOf(Term term) {
    Term head = term instanceof Application application ? application.head() : term;
    return head instanceof Symbol symbol ? symbol : null;
  }

  static int arityOf(Term term) {
    return term instanceof Application application ? application.arity() : Functor.BARE;
  }

  /** Null if no equation mentions the symbol with this arity. */
  public @Nullable Entry find(Symbol symbol, int arity) {
    Entry entry = byName.get(symbol.name());
    while (entry != null && entry.functor.arity != arity && !(arity >= 0 && entry.hasTheory())) {
      entry = entry.homonym;
    }
    return entry;
  }

  /** The procedures of a symbol, one for each arity at which it is defined. */
  public List<Procedure> definitions(Symbol symbol) {
    var definitions = new ArrayList<Procedure>();
    for (Entry entry = byName.get(symbol.name()); entry != null; entry = entry.homonym) {
      if (entry.definition != null) {
        definitions.add(entry.definition);
      }
    }
    return definitions;
  }

  /** Null unless the rule's left side, and nothing else of it, takes a search. */
  public @Nullable RuleBody body(Rule rule) {
    return bodies.get(rule);
  }

  public Entry entry(Functor functor) {
    return byTag.get(functor.tag);
  }

  public boolean hasTheory(Symbol head) {
    return !Reserved.isStrategy(head) && matcher.role(head) == Matcher.Role.THEORY;
  }

  /** The canonical form of a node whose head has a theory: a new node, with the same functor. */
  public Compound arrange(Compound node) {
    Application arranged = matcher.arrange(node);
    return Functor.of(arranged) == Functor.of(node) && !((Compound) arranged).isNormal()
        ? (Compound) arranged
        : Compound.of(Functor.of(node), arranged.arguments().toJavaArray(Term[]::new));
  }

  /** The procedure for the heads that have a theory and no equation. */
  public Procedure arranging() {
    return procedures.get(Procedure.ARRANGE);
  }

  /** The number of tags. */
  public int size() {
    return byTag.size();
  }

  public List<Procedure> procedures() {
    return procedures;
  }

  /** The entry of a symbol. All defined symbols must have been {@linkplain #define defined}. */
  Entry intern(Symbol symbol, int arity) {
    boolean atomic =
        arity == Functor.BARE
            && !symbol.equals(Symbol.TRUE)
            && !symbol.equals(Symbol.FALSE)
            && signature.operator(symbol).isEmpty();
    return intern(symbol, arity, atomic);
  }

  private Entry intern(Symbol symbol, int arity, boolean atomic) {
    Entry entry = find(symbol, arity);
    if (entry == null) {
      boolean theory = arity >= 0 && hasTheory(symbol);
      entry = add(symbol, theory ? Functor.VARIADIC : arity, atomic, byName.get(symbol.name()));
      byName.put(symbol.name(), entry);
    }
    return entry;
  }

  private Entry add(Symbol symbol, int arity, boolean atomic, @Nullable Entry homonym) {
    var functor = Functor.owned(owner, Atom.free(symbol), arity, byTag.size(), atomic);
    Atom constant =
        arity == Functor.BARE ? new Atom(symbol.name(), functor) : (Atom) functor.head();
    var entry = new Entry(functor, constant, homonym);
    byTag.add(entry);
    return entry;
  }

  Procedure define(Symbol symbol, int arity) {
    Entry entry = intern(symbol, arity, false);
    if (entry.definition == null) {
      entry.definition =
          add(
              new Procedure(
                  procedures.size(),
                  entry.hasTheory() ? 1 : Math.max(0, arity),
                  entry.functor,
                  null));
    }
    return entry.definition;
  }

  Procedure anonymous(int arity) {
    return procedure(arity, null);
  }

  Procedure procedure(int arity, @Nullable Functor functor) {
    return add(new Procedure(procedures.size(), arity, functor, null));
  }

  Procedure primitive(int arity, @Nullable Functor functor, Equations.Primitive primitive) {
    return add(new Procedure(procedures.size(), arity, functor, primitive));
  }

  private Procedure add(Procedure procedure) {
    procedures.add(procedure);
    return procedure;
  }
}

package dev.alces.kernel;

import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.sorts.SortCheck;
import dev.alces.kernel.internal.sorts.Type;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The symbols from which a program's terms are built, with their arities and, optionally, sorts.
 */
public final class Signature {
  /** The sorts that an operator takes and gives. */
  public record Rank(List<Sort> arguments, Sort result) {}

  /** A symbol with a fixed number of arguments. With none, it stands alone: {@code c}. */
  public record Operator(Symbol symbol, int arity, Option<Rank> rank) {}

  private final Map<Symbol, Operator> operators;
  private final Map<SymbolClass, Option<Sort>> classes;
  private final boolean open;

  private Signature(
      Map<Symbol, Operator> operators, Map<SymbolClass, Option<Sort>> classes, boolean open) {
    this.operators = operators;
    this.classes = classes;
    this.open = open;
  }

  /** The signature that declares nothing and allows every term. */
  public static Signature open() {
    return builder().open().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The declared operators, in order of declaration. */
  public List<Operator> operators() {
    return List.ofAll(operators.values());
  }

  public Option<Operator> operator(Symbol symbol) {
    return Option.of(operators.get(symbol));
  }

  public boolean includes(SymbolClass symbols) {
    return open || classes.containsKey(symbols);
  }

  /** Whether undeclared symbols may be used, with any number of arguments. */
  public boolean isOpen() {
    return open;
  }

  /** The first misuse of a symbol in the term, or else its sort if it has one. */
  public Either<Diagnostic, Option<Sort>> check(Term term) {
    return check(term, Option.none(), index -> Option.none());
  }

  /**
   * The first misuse of a symbol in the term, or else its sort if it has one.
   *
   * @param expected the sort that the context asks for, if any
   * @param places the place of each subterm, by its index in preorder: in {@code f(g(a), b)}, the
   *     term is 0, {@code g(a)} is 1, and {@code b} is 3
   */
  public Either<Diagnostic, Option<Sort>> check(
      Term term, Option<Sort> expected, IntFunction<Option<Span>> places) {
    Type sort = Type.of(expected);
    Diagnostic misuse = new SortCheck(this, null, places, null).check(term, sort);
    return misuse == null ? Either.right(sort.sort()) : Either.left(misuse);
  }

  /** The sort that the root of a term gives it, if any. The rest of the term is not looked at. */
  public Option<Sort> sortOf(Term term) {
    if (term instanceof Variable variable) {
      return variable.sort();
    }
    Term head = term instanceof Application application ? application.head() : term;
    Operator operator = head instanceof Symbol symbol ? operators.get(symbol) : null;
    if (operator != null) {
      return operator.rank().isEmpty()
          ? Option.none()
          : Option.some(operator.rank().get().result());
    }
    if (term instanceof Application
        || (term instanceof Symbol symbol && Reserved.isStrategy(symbol))) {
      return Option.none();
    }
    return classes.getOrDefault(classOf(term), Option.none());
  }

  private static SymbolClass classOf(Term leaf) {
    if (leaf instanceof Symbol) {
      boolean truth = leaf.equals(Symbol.TRUE) || leaf.equals(Symbol.FALSE);
      return truth ? SymbolClass.TRUTH_VALUES : SymbolClass.ATOMIC_SYMBOLS;
    }
    return leaf instanceof Numeral ? SymbolClass.INTEGER_NUMERALS : SymbolClass.LITERALS;
  }

  /** Collects declarations. A later declaration of a symbol replaces an earlier one. */
  public static final class Builder {
    private final Map<Symbol, Operator> operators = new LinkedHashMap<>();
    private final Map<SymbolClass, Option<Sort>> classes = new LinkedHashMap<>();
    private boolean open;

    private Builder() {}

    /** Declares an operator without sorts. */
    public Builder declare(Symbol symbol, int arity) {
      if (arity < 0) {
        throw new IllegalArgumentException("negative arity for " + symbol);
      }
      operators.put(symbol, new Operator(symbol, arity, Option.none()));
      return this;
    }

    /** Declares an operator with sorts. */
    public Builder declare(Symbol symbol, Iterable<Sort> arguments, Sort result) {
      var rank = new Rank(List.ofAll(arguments), result);
      operators.put(symbol, new Operator(symbol, rank.arguments().size(), Option.some(rank)));
      return this;
    }

    /** Allows the members of a class. They have no sort, and fit wherever one is asked for. */
    public Builder include(SymbolClass symbols) {
      classes.put(symbols, Option.none());
      return this;
    }

    /** Allows the members of a class, and gives them a sort. */
    public Builder include(SymbolClass symbols, Sort sort) {
      classes.put(symbols, Option.some(sort));
      return this;
    }

    /** Allows every class, and undeclared symbols with any number of arguments. */
    public Builder open() {
      open = true;
      return this;
    }

    public Signature build() {
      return new Signature(new LinkedHashMap<>(operators), new LinkedHashMap<>(classes), open);
    }
  }
}

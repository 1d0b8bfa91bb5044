package dev.alces.spec.equations;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.math.BigInteger;

/**
 * The symbols that all generated programs draw on. Their domains only guide the generators: terms
 * without any would nearly all be stuck at once.
 */
final class Vocabulary {
  enum Domain {
    INT,
    BOOL,
    NAT,
    TREE,
    ATOM
  }

  /** A symbol or a constant, with the domains of its arguments and of its result. */
  record Operator(Term head, Domain result, List<Domain> arguments) {
    static Operator of(String name, Domain result, Domain... arguments) {
      return new Operator(Terms.term(name), result, List.of(arguments));
    }

    Term apply(List<Term> terms) {
      return Terms.over(head, terms);
    }
  }

  static final List<Domain> DOMAINS = List.of(Domain.values());

  static final List<Operator> CONSTRUCTORS =
      List.of(
          Operator.of("0", Domain.INT),
          Operator.of("1", Domain.INT),
          Operator.of("2", Domain.INT),
          Operator.of("-1", Domain.INT),
          Operator.of("9223372036854775808", Domain.INT),
          Operator.of("true", Domain.BOOL),
          Operator.of("false", Domain.BOOL),
          Operator.of("z", Domain.NAT),
          Operator.of("s", Domain.NAT, Domain.NAT),
          Operator.of("nil", Domain.TREE),
          Operator.of("cons", Domain.TREE, Domain.INT, Domain.TREE),
          Operator.of("fork", Domain.TREE, Domain.TREE, Domain.NAT, Domain.TREE),
          Operator.of(
              "wide",
              Domain.TREE,
              Domain.BOOL,
              Domain.INT,
              Domain.ATOM,
              Domain.NAT,
              Domain.INT,
              Domain.TREE),
          Operator.of("p", Domain.ATOM),
          Operator.of("q", Domain.ATOM),
          new Operator(Literal.of("text"), Domain.ATOM, List.empty()));

  /** Integers next to where an {@code int}, a {@code long} or a product of two overflows. */
  static final List<Term> EDGES =
      List.of(31, 32, 62, 63, 64)
          .map(BigInteger.ONE::shiftLeft)
          .append(BigInteger.valueOf(3_037_000_500L))
          .flatMap(edge -> List.of(edge, edge.negate()))
          .flatMap(edge -> List.of(edge.subtract(BigInteger.ONE), edge, edge.add(BigInteger.ONE)))
          .map(Numeral::of);

  /** Symbols that are stuck on some constructors, so that orthogonal left sides can nest them. */
  static final List<Operator> PARTIAL =
      List.of(
          Operator.of("pred", Domain.NAT, Domain.NAT),
          Operator.of("head", Domain.INT, Domain.TREE),
          Operator.of("tail", Domain.TREE, Domain.TREE),
          Operator.of("sure", Domain.BOOL, Domain.BOOL));

  static final List<Operator> LIBRARY =
      List.of("add", "add", "subtract", "multiply", "divide", "modulo")
          .map(name -> Operator.of(name, Domain.INT, Domain.INT, Domain.INT))
          .appendAll(
              List.of(
                  Operator.of("less", Domain.BOOL, Domain.INT, Domain.INT),
                  Operator.of("equ", Domain.BOOL, Domain.INT, Domain.INT),
                  Operator.of("equ", Domain.BOOL, Domain.ATOM, Domain.ATOM),
                  Operator.of("and", Domain.BOOL, Domain.BOOL, Domain.BOOL),
                  Operator.of("or", Domain.BOOL, Domain.BOOL, Domain.BOOL),
                  Operator.of("plus", Domain.NAT, Domain.NAT, Domain.NAT),
                  Operator.of("count", Domain.INT, Domain.NAT),
                  Operator.of("sum", Domain.INT, Domain.TREE, Domain.INT),
                  Operator.of("take", Domain.TREE, Domain.NAT, Domain.TREE)))
          .appendAll(PARTIAL);

  /** Orthogonal and left-sequential, also together with the predefined equations. */
  static final List<Rule> PRELUDE =
      Terms.equations(
          """
      if(true, X, Y) = X
      if(false, X, Y) = Y
      and(true, X) = X
      and(false, X) = false
      or(true, X) = true
      or(false, X) = X
      case(X, z, Y) = X
      case(X, s(N), Y) = Y
      first(X, Y) = X
      pred(s(N)) = N
      head(cons(X, L)) = X
      tail(cons(X, L)) = L
      sure(true) = true
      plus(z, N) = N
      plus(s(M), N) = s(plus(M, N))
      count(z) = 0
      count(s(N)) = add(1, count(N))
      sum(nil, A) = A
      sum(cons(X, L), A) = sum(L, add(A, X))
      take(z, L) = nil
      take(s(N), nil) = nil
      take(s(N), cons(X, L)) = cons(X, take(N, L))
      loop = loop
      knot = add(knot, 1)
      ones = cons(1, ones)
      omega = s(omega)
      from(N) = cons(N, from(add(N, 1)))
      spin(X) = spin(s(X))
      square(X) = if(less(X, 0), X, square(add(2, multiply(X, X))))
      power(z, X) = X
      power(s(N), X) = power(N, add(2, multiply(X, X)))
      """);

  /** Rules that let a selector drop a stuck term, or that compete with predefined equations. */
  static final List<Rule> OVERLAPPING =
      Terms.equations(
          """
      if(C, X, Y) = Y
      and(X, Y) = false
      or(X, true) = true
      count(N) = -1
      multiply(0, X) = 0
      add(X, 0) = X
      subtract(X, X) = 0
      divide(X, 0) = 0
      equ(X, X) = true
      probe(nil) = 7
      """);

  /** Terms without a normal form, or with one too large to compute. {@code X} is any integer. */
  static final List<Term> DIVERGENT =
      List.of(
              "loop",
              "knot",
              "spin(X)",
              "square(X)",
              "count(omega)",
              "sum(ones, X)",
              "power(omega, X)",
              "power(" + "s(".repeat(48) + "z" + ")".repeat(48) + ", X)")
          .map(Terms::term);

  private Vocabulary() {}

  static List<Operator> constructors(Domain domain) {
    return CONSTRUCTORS.filter(constructor -> constructor.result() == domain);
  }
}

package dev.alces.howl.internal.term;

import dev.alces.howl.internal.number.BigReal;
import dev.alces.howl.internal.number.Rational;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Questions about the shape of a term. */
public final class Terms {
  /** A comparison recurses this deep before it moves to the heap. */
  private static final int SHALLOW = 4;

  private Terms() {}

  public static boolean is(Term term, Symbol symbol) {
    return TermOrder.same(term, symbol)
        || (term instanceof Symbol other && other.name().equals(symbol.name()));
  }

  public static boolean hasHead(Term term, Symbol head) {
    return term instanceof Application application && is(application.head(), head);
  }

  /** The term, if it is an application of the head. */
  public static @Nullable Application as(Term term, Symbol head) {
    return term instanceof Application application && is(application.head(), head)
        ? application
        : null;
  }

  /** The term, if it is an application of the head to so many arguments. */
  public static @Nullable Application as(Term term, Symbol head, int arity) {
    Application application = as(term, head);
    return application != null && application.arity() == arity ? application : null;
  }

  /** The name of the head of an application, or the empty string if no symbol is applied. */
  public static String headName(Term term) {
    return term instanceof Application application && application.head() instanceof Symbol head
        ? head.name()
        : "";
  }

  /** The head of an application, or the type of an atom. */
  public static Term headOf(Term term) {
    if (term instanceof Application application) {
      return application.head();
    }
    if (term instanceof Literal literal) {
      Object value = literal.value();
      if (value instanceof Double || value instanceof BigReal) {
        return Names.REAL;
      }
      return value instanceof String
          ? Names.STRING
          : value instanceof Rational ? Names.RATIONAL : Names.LITERAL;
    }
    return term instanceof Numeral ? Names.INTEGER : Names.SYMBOL;
  }

  /** Whether some atom has this head. */
  public static boolean isType(Symbol head) {
    return switch (head.name()) {
      case "Integer", "Rational", "Real", "String", "Symbol", "Literal" -> true;
      default -> false;
    };
  }

  /** The term with each atom replaced, heads included. What does not change is kept. */
  public static Term mapLeaves(Term term, UnaryOperator<Term> change) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term part) {
        return part instanceof Application ? null : change.apply(part);
      }

      @Override
      protected Term combine(Application old, Term head, List<Term> arguments) {
        return rebuild(old, head, Rope.of(arguments));
      }
    }.over(term);
  }

  /** The application of the head to the arguments: the old one, if it has these very parts. */
  public static Application rebuild(Application old, Term head, Rope arguments) {
    return hasParts(old, head, arguments) ? old : Expression.of(head, arguments);
  }

  public static boolean hasParts(Application term, Term head, Rope arguments) {
    boolean same = term.arity() == arguments.size() && equal(term.head(), head);
    for (int i = 0; same && i < arguments.size(); i++) {
      same = TermOrder.same(term.argument(i), arguments.get(i));
    }
    return same;
  }

  /** The elements of a list, or else the term alone. */
  public static Term[] listed(Term term) {
    Application list = as(term, Names.LIST);
    return list == null ? new Term[] {term} : Rope.argumentsOf(list).toArray();
  }

  /**
   * The symbol at the root of the heads: {@code f} in {@code f}, {@code f(x)} or {@code f(x)(y)}.
   */
  public static @Nullable Symbol root(Term term) {
    while (term instanceof Application application) {
      term = application.head();
    }
    return term instanceof Symbol symbol ? symbol : null;
  }

  public static @Nullable String text(Term term) {
    return term instanceof Literal literal && literal.value() instanceof String text ? text : null;
  }

  public static boolean equal(Term left, Term right) {
    return compare(left, right, SHALLOW) == 0;
  }

  /** {@link Term#compareTo}, which reads the arguments of short expressions from their arrays. */
  public static int compare(Term left, Term right) {
    return compare(left, right, SHALLOW);
  }

  private static int compare(Term left, Term right, int depth) {
    if (TermOrder.same(left, right)) {
      return 0;
    }
    if (depth == 0
        || !(left instanceof Expression a && right instanceof Expression b)
        || !TermOrder.same(a.head(), b.head())) {
      return TermOrder.compare(left, right);
    }
    Term[] these = a.rope.leaf();
    Term[] those = b.rope.leaf();
    if (a.rope.size() != b.rope.size()) {
      return Integer.compare(a.rope.size(), b.rope.size());
    }
    if (these == null || those == null) {
      return TermOrder.compare(left, right);
    }
    for (int i = 0; i < these.length; i++) {
      int order = TermOrder.same(these[i], those[i]) ? 0 : compare(these[i], those[i], depth - 1);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}

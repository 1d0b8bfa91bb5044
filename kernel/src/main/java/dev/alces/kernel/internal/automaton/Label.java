package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Word;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A letter of the automaton's alphabet: a set of roots. Two labels are disjoint or nested. */
public final class Label {
  /** The kinds of label. A label can lie only within one of a later kind. */
  public enum Kind {
    FUNCTOR,
    /** One numeral or literal. */
    VALUE,
    NONZERO,
    INTEGER,
    ATOM,
    LITERAL,
    /** Every root: the test only evaluates its subject. */
    ANY
  }

  public static final Label NONZERO = new Label(Kind.NONZERO, null);
  public static final Label INTEGER = new Label(Kind.INTEGER, null);
  public static final Label ATOM = new Label(Kind.ATOM, null);
  public static final Label LITERAL = new Label(Kind.LITERAL, null);
  public static final Label ANY = new Label(Kind.ANY, null);

  public static final int NOT_SMALL = Integer.MIN_VALUE;

  public final Kind kind;
  private final @Nullable Object root;

  private Label(Kind kind, @Nullable Object root) {
    this.kind = kind;
    this.root = root;
  }

  public static Label of(Functor functor) {
    return new Label(Kind.FUNCTOR, functor);
  }

  public static Label of(Term value) {
    return new Label(Kind.VALUE, value);
  }

  public Functor functor() {
    return (Functor) Objects.requireNonNull(root);
  }

  public Term value() {
    return (Term) Objects.requireNonNull(root);
  }

  public boolean isClass() {
    return root == null;
  }

  public boolean accepts(Node node) {
    return switch (kind) {
      case FUNCTOR -> Functor.of(node) == root;
      case VALUE -> isValue(node, value());
      case NONZERO -> isNonzero(node);
      case INTEGER -> isInteger(node);
      case ATOM -> isAtom(node);
      case LITERAL -> isLiteral(node);
      case ANY -> true;
    };
  }

  /** Whether this label accepts all that the other does. */
  public boolean covers(Label other) {
    return switch (other.kind) {
      case FUNCTOR ->
          equals(other) || kind == Kind.ANY || (kind == Kind.ATOM && other.functor().atomic);
      case VALUE -> accepts(other.value());
      case NONZERO -> kind == Kind.NONZERO || kind == Kind.INTEGER || kind == Kind.ANY;
      default -> kind == other.kind || kind == Kind.ANY;
    };
  }

  public static boolean isValue(Node node, Term value) {
    return Functor.of(node) == Functor.of(value) && value.equals(node);
  }

  public static boolean isWord(Node node, long value) {
    return node instanceof Word word && word.word == value;
  }

  /** The value of an integer that fits an {@code int}, for a switch; or else {@link #NOT_SMALL}. */
  public static int smallValue(Node node) {
    return node instanceof Word word && word.word == (int) word.word ? (int) word.word : NOT_SMALL;
  }

  public static boolean isInteger(Node node) {
    return node instanceof Word || node instanceof Numeral;
  }

  public static boolean isNonzero(Node node) {
    return node instanceof Word word ? word.word != 0 : node instanceof Numeral;
  }

  public static boolean isAtom(Node node) {
    return Functor.of(node).atomic;
  }

  public static boolean isLiteral(Node node) {
    return Functor.of(node) == Functor.LITERAL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Label that && kind == that.kind && Objects.equals(root, that.root);
  }

  @Override
  public int hashCode() {
    return root == null ? kind.hashCode() : root.hashCode();
  }

  @Override
  public String toString() {
    return root == null ? kind.name() : root.toString();
  }
}

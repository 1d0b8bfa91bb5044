package dev.alces.kernel.internal.term;

import dev.alces.kernel.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a node is, in one field that a single comparison can test. A program has one functor for
 * each of its symbols and arities; a term built outside any program has free ones.
 */
public final class Functor {
  /** The arity of a symbol that is not applied: {@code c}, as against {@code c()}. */
  public static final int BARE = -1;

  /** The arity of a head with a theory, which has one functor for any number of arguments. */
  public static final int VARIADIC = -2;

  /** The tag of every functor that no rule mentions. */
  public static final int UNKNOWN = -1;

  public static final Functor SUSPENDED = leaf(false);
  public static final Functor WORD = leaf(false);
  public static final Functor BIG = leaf(false);
  public static final Functor LITERAL = leaf(false);
  public static final Functor VARIABLE = leaf(false);
  public static final Functor FREE_ATOM = leaf(true);

  /** The index in its program's tables, or {@link #UNKNOWN}. */
  public final int tag;

  /** The number of arguments, or {@link #BARE}. Only a program's functors fix it. */
  public final int arity;

  /** Whether the node is in the class of atomic symbols. */
  public final boolean atomic;

  /** A token for the program that made this functor. It does not keep the program alive. */
  public final @Nullable Object owner;

  private final @Nullable Term head;

  private Functor(@Nullable Term head, int arity, int tag, boolean atomic, @Nullable Object owner) {
    this.head = head;
    this.arity = arity;
    this.tag = tag;
    this.atomic = atomic;
    this.owner = owner;
  }

  private static Functor leaf(boolean atomic) {
    return new Functor(null, BARE, UNKNOWN, atomic, null);
  }

  public static Functor owned(Object owner, Term head, int arity, int tag, boolean atomic) {
    return new Functor(head, arity, tag, atomic, owner);
  }

  /** A free functor for applications of the head. */
  public static Functor applying(Term head) {
    return head instanceof Atom atom ? atom.applied() : free(head);
  }

  static Functor free(Term head) {
    return new Functor(head, 0, UNKNOWN, false, null);
  }

  public static Functor of(Node node) {
    return node.functor;
  }

  public Term head() {
    return Objects.requireNonNull(head);
  }

  @Override
  public String toString() {
    return arity == BARE ? String.valueOf(head) : head + "/" + arity;
  }
}

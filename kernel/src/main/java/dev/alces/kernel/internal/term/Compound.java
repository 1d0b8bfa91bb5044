package dev.alces.kernel.internal.term;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.Arrays;
import java.util.Objects;

/**
 * The layouts of an {@link Application}, one for each small arity.
 *
 * <p>Inside a run a child may be suspended, and is overwritten by its value. Such a node is private
 * to the run. It is handed out only once it is marked normal, and never changes afterwards.
 */
public abstract class Compound extends Application {
  /** Bit 0 marks a normal form of the functor's program. The other bits are the {@link #memo}. */
  private int state;

  protected Compound(Functor functor) {
    super(functor);
  }

  /** A node with a copy of the children. */
  public static Compound of(Functor functor, Node[] children) {
    for (Node child : children) {
      Objects.requireNonNull(child);
    }
    return switch (children.length) {
      case 1 -> new Unary(functor, children[0]);
      case 2 -> new Binary(functor, children[0], children[1]);
      case 3 -> new Ternary(functor, children[0], children[1], children[2]);
      default -> new Wide(functor, Arrays.copyOf(children, children.length, Node[].class));
    };
  }

  public abstract Node child(int index);

  /** A new array of the children. */
  public final Node[] children() {
    Node[] all = new Node[arity()];
    for (int i = 0; i < all.length; i++) {
      all[i] = child(i);
    }
    return all;
  }

  /** Replaces a child by a node of the same value. */
  public abstract void update(int index, Node value);

  @Override
  public final Term argument(int index) {
    return (Term) child(Objects.checkIndex(index, arity()));
  }

  public final boolean isNormal() {
    return (state & 1) != 0;
  }

  public final void markNormal() {
    state = 1;
  }

  /** The hash of a finished term, or a walk's stamp on an unfinished one; 0 if there is neither. */
  final int memo() {
    return state >>> 1;
  }

  final void memo(int value) {
    state = (value << 1) | (state & 1);
  }

  /** One child. */
  public static final class Unary extends Compound {
    public Node first;

    public Unary(Functor functor, Node first) {
      super(functor);
      this.first = first;
    }

    @Override
    public int arity() {
      return 1;
    }

    @Override
    public Node child(int index) {
      return first;
    }

    @Override
    public void update(int index, Node value) {
      first = value;
    }
  }

  /** Two children. */
  public static final class Binary extends Compound {
    public Node first;
    public Node second;

    public Binary(Functor functor, Node first, Node second) {
      super(functor);
      this.first = first;
      this.second = second;
    }

    @Override
    public int arity() {
      return 2;
    }

    @Override
    public Node child(int index) {
      return index == 0 ? first : second;
    }

    @Override
    public void update(int index, Node value) {
      if (index == 0) {
        first = value;
      } else {
        second = value;
      }
    }
  }

  /** Three children. */
  public static final class Ternary extends Compound {
    public Node first;
    public Node second;
    public Node third;

    public Ternary(Functor functor, Node first, Node second, Node third) {
      super(functor);
      this.first = first;
      this.second = second;
      this.third = third;
    }

    @Override
    public int arity() {
      return 3;
    }

    @Override
    public Node child(int index) {
      return index == 0 ? first : index == 1 ? second : third;
    }

    @Override
    public void update(int index, Node value) {
      switch (index) {
        case 0 -> first = value;
        case 1 -> second = value;
        default -> third = value;
      }
    }
  }

  /** No child, or more than three. The node owns the array. */
  public static final class Wide extends Compound {
    public final Node[] children;

    public Wide(Functor functor, Node[] children) {
      super(functor);
      this.children = children;
    }

    @Override
    public int arity() {
      return children.length;
    }

    @Override
    public Node child(int index) {
      return children[index];
    }

    @Override
    public void update(int index, Node value) {
      children[index] = value;
    }
  }
}

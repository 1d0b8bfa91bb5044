package dev.alces.kernel.internal.sorts;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sorts of one use of a symbol. */
public record Scheme(List<Type> arguments, Type result) {
  /** A symbol that has a rank at every sort, and needs no declaration. */
  public interface Polymorphic {
    /** The sorts for a use with so many arguments, or with the nearest number that is right. */
    Scheme scheme(int arity, Signature signature);

    /** A symbol one level down that must be declared for this one to exist, if there is any. */
    default @Nullable Symbol underlying() {
      return null;
    }
  }

  public static Scheme unknown(int arity) {
    var arguments = new ArrayList<Type>(arity);
    for (int i = 0; i < arity; i++) {
      arguments.add(Type.unknown());
    }
    return new Scheme(arguments, Type.unknown());
  }

  public static Scheme of(Signature.Operator operator) {
    if (operator.rank().isEmpty()) {
      return unknown(operator.arity());
    }
    var arguments = new ArrayList<Type>(operator.arity());
    for (var sort : operator.rank().get().arguments()) {
      arguments.add(Type.of(sort));
    }
    return new Scheme(arguments, Type.of(operator.rank().get().result()));
  }
}

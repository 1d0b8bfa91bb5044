package dev.alces.howl.internal.term;

import dev.alces.howl.Attribute;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Sets of {@link Attribute}s, as bits. */
public final class Attributes {
  public static final int FLAT = bit(Attribute.FLAT);
  public static final int ORDERLESS = bit(Attribute.ORDERLESS);
  public static final int ONE_IDENTITY = bit(Attribute.ONE_IDENTITY);
  public static final int HOLD_FIRST = bit(Attribute.HOLD_FIRST);
  public static final int HOLD_REST = bit(Attribute.HOLD_REST);
  public static final int HOLD_ALL = bit(Attribute.HOLD_ALL);
  public static final int HOLD_ALL_COMPLETE = bit(Attribute.HOLD_ALL_COMPLETE);
  public static final int SEQUENCE_HOLD = bit(Attribute.SEQUENCE_HOLD);
  public static final int LISTABLE = bit(Attribute.LISTABLE);
  public static final int NUMERIC_FUNCTION = bit(Attribute.NUMERIC_FUNCTION);
  public static final int PROTECTED = bit(Attribute.PROTECTED);

  /** The attributes under which a term has other spellings. */
  public static final int EQUATIONAL = FLAT | ORDERLESS;

  /** The attributes under which some argument is not evaluated. */
  public static final int HOLDING = HOLD_FIRST | HOLD_REST | HOLD_ALL | HOLD_ALL_COMPLETE;

  /** Wolfram's names, in the order of {@link Attribute}. */
  private static final List<String> NAMES =
      List.of(
          "Flat",
          "Orderless",
          "OneIdentity",
          "HoldFirst",
          "HoldRest",
          "HoldAll",
          "HoldAllComplete",
          "SequenceHold",
          "Listable",
          "NumericFunction",
          "Protected");

  private Attributes() {}

  @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
  public static int bit(Attribute attribute) {
    return 1 << attribute.ordinal();
  }

  /** The bit of the attribute with this name, or 0. */
  public static int named(String name) {
    return NAMES.contains(name) ? 1 << NAMES.indexOf(name) : 0;
  }

  /** The attributes as symbols, in alphabetical order. */
  public static List<Term> symbols(int bits) {
    var symbols = new ArrayList<Term>();
    for (String name : NAMES) {
      if ((bits & named(name)) != 0) {
        symbols.add(Symbol.of(name));
      }
    }
    Collections.sort(symbols);
    return symbols;
  }

  public static int of(Attribute... attributes) {
    int bits = 0;
    for (Attribute attribute : attributes) {
      bits |= bit(attribute);
    }
    return bits;
  }
}

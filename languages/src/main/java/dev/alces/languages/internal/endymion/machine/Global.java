package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import org.jspecify.annotations.Nullable;

/** A name at the top level. Compiled code refers to it directly. */
final class Global implements Cell {
  final Name name;
  final @Nullable Primitive primitive;
  private final Term itself;
  private final boolean special;
  private Term value;

  Global(Name name) {
    this.name = name;
    this.primitive = Primitive.named(name.written());
    this.itself = name.term();
    this.special = Forms.isSpecialVariable(name.written());
    this.value = special ? Numeral.of(0) : itself;
  }

  /** Whether storing this value unbinds. */
  static boolean isUndefined(Term value) {
    return value instanceof Literal && Forms.word(value).equals("_undef_");
  }

  /** An unbound name is itself. */
  @Override
  public Term get() {
    return value;
  }

  @Override
  public void set(Term other) {
    if (special) {
      if (!(other instanceof Numeral number) || number.value().bitLength() >= Integer.SIZE) {
        throw new Fault(name + ": not a fixnum", other, "give it a small integer");
      }
      if (number.longValue() < 0) {
        throw new Fault(name + ": argument out of bounds", other, "give it 0 or more");
      }
    }
    value = isUndefined(other) ? itself : other;
  }
}

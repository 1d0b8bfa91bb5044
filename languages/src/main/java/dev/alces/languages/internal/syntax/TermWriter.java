package dev.alces.languages.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.text.Output;
import org.jspecify.annotations.Nullable;

/** Writes a term while it is shown to it. This part knows names and numerals, not brackets. */
public abstract class TermWriter implements TermVisitor {
  /** The size of the cache of encoded names: a power of two. */
  private static final int SLOTS = 512;

  protected final Output out;
  private final @Nullable String[] names = new String[SLOTS];
  private final byte[][] encodings = new byte[SLOTS][];

  protected TermWriter(Output out) {
    this.out = out;
  }

  @Override
  public void leaf(Term leaf) {
    if (leaf instanceof Symbol symbol) {
      name(symbol);
    } else if (leaf instanceof Numeral numeral && numeral.isLong()) {
      out.writeDecimal(numeral.longValue());
    } else {
      out.write(leaf.toString());
    }
  }

  @Override
  public final void pause() {
    out.flush();
  }

  protected final void name(Symbol symbol) {
    String name = symbol.name();
    if (name.length() == 1 && name.charAt(0) < 0x80) {
      out.write(name.charAt(0));
      return;
    }
    int slot = name.hashCode() & (SLOTS - 1);
    if (!name.equals(names[slot])) {
      names[slot] = name;
      encodings[slot] = name.getBytes(UTF_8);
    }
    out.write(encodings[slot]);
  }
}

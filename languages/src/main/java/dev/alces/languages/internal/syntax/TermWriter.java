package dev.alces.languages.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.text.Output;
import org.jspecify.annotations.Nullable;

/** Writes a term while it is shown to it. This part knows names and numerals. */
public abstract class TermWriter implements TermVisitor {
  /** The size of the cache of encoded names: a power of two. */
  private static final int SLOTS = 512;

  /** The bytes of a symbol's name and of the opening bracket; also in a word, if they fit one. */
  private static final class Encoded {
    final Symbol symbol;
    final byte[] bytes;
    final int length;
    final long word;

    Encoded(Symbol symbol, char opener) {
      this.symbol = symbol;
      this.bytes = (symbol.name() + opener).getBytes(UTF_8);
      this.length = bytes.length;
      long packed = 0;
      for (int i = Math.min(length, Long.BYTES) - 1; i >= 0; i--) {
        packed = packed << Byte.SIZE | (bytes[i] & 0xFF);
      }
      this.word = packed;
    }
  }

  private static final Encoded NONE = new Encoded(CURRIED, ' ');

  protected final Output out;
  private final char opener;
  private final @Nullable Encoded[] cache = new Encoded[SLOTS];

  /** Large terms are mostly chains of one symbol: numbers in unary, and lists. */
  private @Nullable Symbol lastHead;

  private Encoded last = NONE;

  protected TermWriter(Output out, char opener) {
    this.out = out;
    this.opener = opener;
  }

  @Override
  public void leaf(Term leaf) {
    if (leaf instanceof Symbol symbol) {
      Encoded name = encoded(symbol);
      write(name, name.length - 1);
    } else if (leaf instanceof Numeral numeral && numeral.isLong()) {
      out.writeDecimal(numeral.longValue());
    } else {
      out.write(leaf.toString());
    }
  }

  /** Writes the name and the opening bracket. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public void open(Symbol head, int arity) {
    if (head != lastHead) {
      lastHead = head;
      last = encoded(head);
    }
    write(last, last.length);
  }

  /** Writes the name and the opening bracket so many times. */
  protected final void openRepeatedly(Symbol head, int times) {
    out.repeat(encoded(head).bytes, times);
  }

  @Override
  public final void pause() {
    out.flush();
  }

  private void write(Encoded name, int count) {
    if (count <= Long.BYTES) {
      out.writePacked(name.word, count);
    } else {
      out.write(name.bytes, count);
    }
  }

  /** A program has one object for each of its symbols, so identity nearly always decides. */
  @SuppressWarnings("ReferenceEquality")
  private Encoded encoded(Symbol symbol) {
    int slot = symbol.name().hashCode() & (SLOTS - 1);
    Encoded known = cache[slot];
    if (known == null || (known.symbol != symbol && !known.symbol.name().equals(symbol.name()))) {
      known = new Encoded(symbol, opener);
      cache[slot] = known;
    }
    return known;
  }
}

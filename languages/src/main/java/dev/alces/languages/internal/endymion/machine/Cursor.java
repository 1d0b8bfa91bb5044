package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Opaque;
import java.util.List;

/** What {@code makeseq} makes: a position in a list or a vector. */
final class Cursor extends Opaque {
  private final List<Term> items;
  private int position;

  Cursor(long serial, Term source) {
    super(serial);
    Application list = Forms.as(source, Forms.LIST);
    if (list != null) {
      items = Forms.arguments(list, 0);
    } else if (Forms.content(source) instanceof Array.Vector vector) {
      items = vector.contents();
    } else {
      throw new Fault("not a list or a vector", source, "make a sequence of one of these");
    }
  }

  static Cursor of(Term value) {
    if (Forms.content(value) instanceof Cursor cursor) {
      return cursor;
    }
    throw new Fault("not a sequence", value, "make one with makeseq");
  }

  boolean atEnd() {
    return position == items.size();
  }

  Term pop() {
    if (atEnd()) {
      throw new Fault("the sequence has ended", "ask endofseq before popseq");
    }
    return items.get(position++);
  }

  @Override
  protected String kind() {
    return "sequence";
  }

  @Override
  protected List<Term> contents() {
    return items.subList(position, items.size());
  }
}

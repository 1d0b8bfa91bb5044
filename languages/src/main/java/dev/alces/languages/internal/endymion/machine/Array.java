package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Opaque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mutable vector or hash array. */
abstract class Array extends Opaque {
  private Array(long serial) {
    super(serial);
  }

  /** The element at these indices; null if the array can have none there. */
  abstract @Nullable Cell at(Term[] indices);

  static Array of(Term array, Term[] indices) {
    if (Forms.content(array) instanceof Array found) {
      return found;
    }
    throw new Fault(
        "not an array",
        reference(array, indices),
        "index what #vector(...) or makearray(name, \"hash\") has made");
  }

  static Cell cell(Term array, Term[] indices) {
    Cell cell = of(array, indices).at(indices);
    if (cell == null) {
      throw new Fault(
          "index out of bounds",
          reference(array, indices),
          "give a vector one integer, from 0 to its length less 1");
    }
    return cell;
  }

  static Term get(Term array, Term[] indices) {
    Term value = cell(array, indices).get();
    if (Global.isUndefined(value)) {
      throw new Fault(
          "undefined array element",
          reference(array, indices),
          "store a value first, or ask test_array_element");
    }
    return value;
  }

  private static Term reference(Term array, Term[] indices) {
    var parts = new ArrayList<>(Arrays.asList(indices));
    parts.add(0, array);
    return Forms.call(Forms.INDEX, parts);
  }

  /** Counts from 0. */
  static final class Vector extends Array {
    private final Term[] elements;

    Vector(long serial, Term[] elements) {
      super(serial);
      this.elements = elements;
    }

    @Override
    @Nullable Cell at(Term[] indices) {
      if (indices.length != 1
          || !(indices[0] instanceof Numeral number)
          || !number.isLong()
          || number.longValue() < 0
          || number.longValue() >= elements.length) {
        return null;
      }
      int index = (int) number.longValue();
      return new Cell() {
        @Override
        public Term get() {
          return elements[index];
        }

        @Override
        public void set(Term value) {
          elements[index] = value;
        }
      };
    }

    @Override
    protected String kind() {
      return "vector";
    }

    @Override
    protected List<Term> contents() {
      return Arrays.asList(elements);
    }
  }

  /** Takes any values as indices. */
  static final class Hash extends Array {
    private final Term name;
    private final Map<List<Term>, Term> elements = new HashMap<>();

    Hash(long serial, Term name) {
      super(serial);
      this.name = name;
    }

    @Override
    Cell at(Term[] indices) {
      List<Term> key = Arrays.asList(indices);
      return new Cell() {
        @Override
        public Term get() {
          return elements.getOrDefault(key, ABSENT);
        }

        @Override
        public void set(Term value) {
          if (Global.isUndefined(value)) {
            elements.remove(key);
          } else {
            elements.put(key, value);
          }
        }
      };
    }

    @Override
    protected String kind() {
      return "hash array";
    }

    @Override
    protected List<Term> contents() {
      return List.of(name);
    }
  }
}

package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Name;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler knows of the environment: each variable, block and label by its level and slot.
 *
 * @param level how many environments enclose the code
 */
record Lexical(
    int level,
    io.vavr.collection.Map<Name, Lexical.Slot> variables,
    io.vavr.collection.Map<Term, Lexical.Target> blocks,
    io.vavr.collection.Map<Term, Lexical.Target> labels) {

  /**
   * A variable.
   *
   * @param own whether it is just a function's name for itself, which assignments pass over
   */
  record Slot(int level, int index, boolean own, @Nullable Slot shadowed) {}

  /** Where a jump goes, and the level of its mark. */
  record Target(int level, Instruction instruction) {}

  static Lexical top() {
    return new Lexical(
        0,
        io.vavr.collection.HashMap.empty(),
        io.vavr.collection.HashMap.empty(),
        io.vavr.collection.HashMap.empty());
  }

  Lexical inner() {
    return new Lexical(level + 1, variables, blocks, labels);
  }

  Lexical with(Name name, int index, boolean own) {
    var slot = new Slot(level, index, own, own ? assignable(name) : null);
    return new Lexical(level, variables.put(name, slot), blocks, labels);
  }

  Lexical withBlock(Term name, Instruction end) {
    return new Lexical(level, variables, blocks.put(name, new Target(level, end)), labels);
  }

  Lexical withLabel(Term name, Instruction start) {
    return new Lexical(level, variables, blocks, labels.put(name, new Target(level, start)));
  }

  /** Null for a global. */
  @Nullable Slot readable(Name name) {
    return variables.get(name).getOrNull();
  }

  /** Null for a global. */
  @Nullable Slot assignable(Name name) {
    Slot slot = readable(name);
    return slot != null && slot.own() ? slot.shadowed() : slot;
  }
}

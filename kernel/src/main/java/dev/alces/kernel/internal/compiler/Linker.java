package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.machine.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Deals the units out to classes, each within the JVM's limits, and loads them. */
final class Linker {
  /** A class has fewer constants than a fifth of its bytes, and must set them all in one method. */
  private static final int MOST_BYTES = 24_000;

  /** The size of the method that enters a class's units, which HotSpot must be able to compile. */
  private static final int MOST_ENTRY_BYTES = 7_000;

  final Lexicon lexicon;
  final Timing timing;

  private final List<@Nullable Unit> units;
  private final List<List<Unit>> classes = new ArrayList<>();
  private final int[] classOf;

  Linker(Lexicon lexicon, Timing timing, List<@Nullable Unit> units) {
    this.lexicon = lexicon;
    this.timing = timing;
    this.units = units;
    this.classOf = new int[units.size()];
    long bytes = 0;
    int entryBytes = 0;
    for (Unit unit : units) {
      if (unit != null) {
        long size = Unit.bytes(unit.states());
        int entrySize = 34 + 7 * unit.automaton().procedure.arity;
        bytes += size;
        entryBytes += entrySize;
        if (classes.isEmpty() || bytes > MOST_BYTES || entryBytes > MOST_ENTRY_BYTES) {
          classes.add(new ArrayList<>());
          bytes = size;
          entryBytes = entrySize;
        }
        classOf[unit.id()] = classes.size() - 1;
        classes.get(classes.size() - 1).add(unit);
      }
    }
  }

  /** Null if the procedure is left to the interpreter. */
  @Nullable Unit unitOf(Procedure procedure) {
    return units.get(procedure.id);
  }

  String className(Unit unit) {
    return "dev/alces/generated/Rules" + classOf[unit.id()];
  }

  @Nullable Code[] link() {
    var loader = new CodeLoader();
    var loaded = new ArrayList<Class<?>>();
    for (List<Unit> members : classes) {
      var file = new ClassFile(className(members.get(0)));
      for (Unit unit : members) {
        new MethodEmitter(this, file, unit).emit();
      }
      loaded.add(loader.define(file.name, file.finish(members), file.constants()));
    }
    @Nullable Code[] code = new Code[units.size()];
    for (int i = 0; i < classes.size(); i++) {
      Code instance = instantiate(loaded.get(i));
      for (Unit unit : classes.get(i)) {
        code[unit.id()] = instance;
      }
    }
    return code;
  }

  private static Code instantiate(Class<?> generated) {
    try {
      return (Code) Objects.requireNonNull(generated.getConstructor().newInstance());
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot start " + generated, impossible);
    }
  }
}

package dev.alces.languages.internal.elan.theory;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One instance of a module, and what it can see. */
public final class ElanModule {
  /** The name without arguments. */
  public final String name;

  /** Whether it is part of the standard library. */
  public final boolean standard;

  /** Its place in the sets of other modules. */
  private final int number;

  private final BitSet imported = new BitSet();
  private final BitSet exported = new BitSet();
  private int imports;
  private @Nullable ElanModule inside;
  private boolean traversals;
  private boolean exportsTraversals;
  private boolean queries;

  ElanModule(String name, boolean standard, int number) {
    this.name = name;
    this.standard = standard;
    this.number = number;
    this.exportsTraversals = standard && name.equals("traversal");
    exported.set(number);
  }

  static ElanModule forQueries(@Nullable ElanModule module, int number) {
    var scope = new ElanModule("query", false, number);
    scope.inside = module;
    scope.queries = true;
    if (module != null) {
      scope.imported.or(module.imported);
    }
    return scope;
  }

  /** Sees what another module passes on; if the import is global, passes it on too. */
  public void importFrom(ElanModule other, boolean global) {
    imports++;
    imported.or(other.exported);
    traversals |= other.exportsTraversals;
    if (global) {
      exported.or(other.exported);
      exportsTraversals |= other.exportsTraversals;
    }
  }

  /** Whether a declaration is visible from here. */
  boolean sees(ElanModule owner, boolean global) {
    return owner == this || owner == inside || (global && imported.get(owner.number));
  }

  /** Grows whenever more may be visible. */
  int imports() {
    return imports;
  }

  boolean seesTraversals() {
    return traversals || queries;
  }

  /** Whether more may be declared after what is written in this scope. */
  boolean isBeingRead() {
    return !queries;
  }
}

package dev.alces.languages.internal.elan.theory;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One instance of a module, and what it can see. */
public final class ElanModule {
  /** The name without arguments. */
  public final String name;

  /** Whether it is part of the standard library. */
  public final boolean standard;

  private final Set<ElanModule> imported = new HashSet<>();
  private final Set<ElanModule> exported = new HashSet<>();
  private @Nullable ElanModule inside;
  private boolean traversals;
  private boolean queries;

  public ElanModule(String name, boolean standard) {
    this.name = name;
    this.standard = standard;
    exported.add(this);
  }

  /** A scope for queries. It sees the traversals, and all that a module sees if one is given. */
  public static ElanModule forQueries(@Nullable ElanModule module) {
    var scope = new ElanModule("query", false);
    scope.inside = module;
    scope.queries = true;
    if (module != null) {
      scope.imported.addAll(module.imported);
    }
    return scope;
  }

  /** Sees what another module passes on; if the import is global, passes it on too. */
  public void importFrom(ElanModule other, boolean global) {
    imported.addAll(other.exported);
    if (global) {
      exported.addAll(other.exported);
    }
    for (ElanModule module : other.exported) {
      traversals |= module.standard && module.name.equals("traversal");
    }
  }

  /** Whether a declaration is visible from here. */
  public boolean sees(ElanModule owner, boolean global) {
    return owner == this || owner == inside || (global && imported.contains(owner));
  }

  boolean seesTraversals() {
    return traversals || queries;
  }

  /** Whether more may be declared after what is written in this scope. */
  boolean isBeingRead() {
    return !queries;
  }
}

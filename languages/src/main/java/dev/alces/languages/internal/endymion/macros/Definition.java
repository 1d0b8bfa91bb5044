package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Rule;
import dev.alces.languages.internal.endymion.syntax.Name;
import java.util.List;
import java.util.Set;

/**
 * A global macro, with its rules and those of its local macros.
 *
 * @param mentions the names that its expansions may hold, besides those of its arguments
 */
record Definition(Macro macro, List<Rule> rules, Set<Name> mentions) {}

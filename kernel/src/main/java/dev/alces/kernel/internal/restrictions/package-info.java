/**
 * The five restrictions of Hoffmann and O'Donnell, section 1.1, under which the lazy reducer finds
 * every normal form. Restrictions 3 to 5 hold exactly if the automaton has no conflict (their
 * Theorem 4.1). Not API.
 */
@NullMarked
package dev.alces.kernel.internal.restrictions;

import org.jspecify.annotations.NullMarked;

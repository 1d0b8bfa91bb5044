/** ELAN: modules, logic descriptions and queries, and strategy expressions for every notation. */
@NullMarked
package dev.alces.languages.internal.elan;

import org.jspecify.annotations.NullMarked;

/** What the modules read so far declare, and the grammar that each of them sees. */
@NullMarked
package dev.alces.languages.internal.elan.theory;

import org.jspecify.annotations.NullMarked;

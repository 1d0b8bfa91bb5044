/**
 * Terms, rules, programs and runs: the API on which every notation and strategy stands.
 *
 * <p>Build a {@link dev.alces.kernel.Program} from {@link dev.alces.kernel.Rule}s, start a {@link
 * dev.alces.kernel.Run}, and normalise a {@link dev.alces.kernel.Term}. Packages named {@code
 * internal} are not API.
 */
@NullMarked
package dev.alces.kernel;

import org.jspecify.annotations.NullMarked;

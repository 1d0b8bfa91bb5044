/** The {@code alces} command. It knows no notation: it drives the session that one gives it. */
@NullMarked
package dev.alces.cli;

import org.jspecify.annotations.NullMarked;

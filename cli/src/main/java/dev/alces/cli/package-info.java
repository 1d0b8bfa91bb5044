/**
 * The {@code alces} command. It parses no program: it drives the session that a notation gives it,
 * and has ELAN's reader read the strategies that the user types.
 */
@NullMarked
package dev.alces.cli;

import org.jspecify.annotations.NullMarked;

/** What the launchers run besides the command itself. */
@NullMarked
package dev.alces.cli.internal;

import org.jspecify.annotations.NullMarked;

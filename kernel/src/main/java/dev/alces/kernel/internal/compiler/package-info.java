/**
 * Compiles the automata to JVM bytecode, one static method for each symbol. The code keeps the
 * machine's protocol, so it mixes freely with the interpreter. Its speed comes from not suspending:
 * see {@link dev.alces.kernel.internal.compiler.Timing}. Not API.
 */
@NullMarked
package dev.alces.kernel.internal.compiler;

import org.jspecify.annotations.NullMarked;

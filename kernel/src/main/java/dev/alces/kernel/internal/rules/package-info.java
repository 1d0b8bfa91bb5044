/**
 * What can be said of a rule from its form alone, and the symbols that the kernel reserves. Not
 * API.
 */
@NullMarked
package dev.alces.kernel.internal.rules;

import org.jspecify.annotations.NullMarked;

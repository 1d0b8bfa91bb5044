/**
 * Programs as text. {@link dev.alces.languages.Scripts} loads a {@link dev.alces.languages.Script}
 * in any notation; the packages below this one are not part of the API.
 */
@NullMarked
package dev.alces.languages;

import org.jspecify.annotations.NullMarked;

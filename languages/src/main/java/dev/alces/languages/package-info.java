/**
 * Programs as text. {@link dev.alces.languages.Scripts} loads a {@link dev.alces.languages.Script}
 * in any language, as {@link dev.alces.languages.LoadOptions} say. {@link dev.alces.languages.Json}
 * reads and writes terms for other programs, and a {@link dev.alces.languages.Trace} or a {@link
 * dev.alces.languages.Profile} watches a run.
 */
@NullMarked
package dev.alces.languages;

import org.jspecify.annotations.NullMarked;

/** Derives a {@link dev.alces.strategies.TermAdapter} by reflection. Not API. */
@NullMarked
package dev.alces.strategies.internal.adapter;

import org.jspecify.annotations.NullMarked;

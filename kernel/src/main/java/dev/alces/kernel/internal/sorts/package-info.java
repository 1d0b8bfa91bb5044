/** Sort checking, at every level of the tower of strategies. Not API. */
@NullMarked
package dev.alces.kernel.internal.sorts;

import org.jspecify.annotations.NullMarked;

/** What the lints, the explanations, the graphs and the exports all need to know of rules. */
@NullMarked
package dev.alces.strategies.internal.analysis;

import org.jspecify.annotations.NullMarked;

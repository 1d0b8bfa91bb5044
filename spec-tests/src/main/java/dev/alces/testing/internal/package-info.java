/** How the kit counts verdicts while jqwik runs a property. Not part of the API. */
@NullMarked
package dev.alces.testing.internal;

import org.jspecify.annotations.NullMarked;

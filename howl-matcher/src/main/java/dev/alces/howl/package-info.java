/**
 * Matching under Flat and Orderless heads, and Wolfram-style evaluation.
 *
 * <p>The matcher is M_Mma of Dundua, Kutsia and Marin, <i>Variadic equational matching in
 * associative and commutative theories</i> (2021), with two changes: under an Orderless head a
 * sequence variable takes any sub-multiset, and OneIdentity is added.
 */
@NullMarked
package dev.alces.howl;

import org.jspecify.annotations.NullMarked;

/**
 * The matching automaton of Hoffmann and O'Donnell, "Implementation of an Interpreter for Abstract
 * Equations", section 4.2, in the form that both evaluators run.
 *
 * <p>Each rule is a {@link dev.alces.kernel.internal.automaton.Row}: its left side as a preorder
 * string without the variables, then its conditions as further symbols of that string. The
 * automaton is the trie of these strings. Where the paper would report a conflict, ordered rules
 * get a second alternative, which is tried when the first fails. Not API.
 */
@NullMarked
package dev.alces.kernel.internal.automaton;

import org.jspecify.annotations.NullMarked;

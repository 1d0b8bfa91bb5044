/**
 * What a command needs of a notation: it loads an executable, starts a session, and answers the
 * session's queries one by one.
 */
@NullMarked
package dev.alces.languages.internal.session;

import org.jspecify.annotations.NullMarked;

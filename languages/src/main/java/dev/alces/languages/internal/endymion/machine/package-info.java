/** The compiler of expanded forms, and the stack machine that runs its code. Values are terms. */
@NullMarked
package dev.alces.languages.internal.endymion.machine;

import org.jspecify.annotations.NullMarked;

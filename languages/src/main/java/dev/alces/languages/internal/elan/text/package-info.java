/** From characters to tokens: the lexer, and the preprocessor that runs while a module is read. */
@NullMarked
package dev.alces.languages.internal.elan.text;

import org.jspecify.annotations.NullMarked;

/** The JSON format of terms and reports. A run that does not ask for it loads none of this. */
@NullMarked
package dev.alces.languages.internal.json;

import org.jspecify.annotations.NullMarked;

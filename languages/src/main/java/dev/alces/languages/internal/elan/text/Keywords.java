package dev.alces.languages.internal.elan.text;

import java.util.Set;

/** Words that are keywords only where the language expects them. */
public final class Keywords {
  /** The words before which a term of a rule ends, if it is complete. */
  public static final Set<String> AFTER_TERM =
      Set.of("end", "if", "where", "choose", "try", "then", "case", "otherwise");

  private Keywords() {}
}

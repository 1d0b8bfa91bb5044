package dev.alces.howl.internal.term;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A theory that never changes, in which terms are sorted by {@link Term#compareTo}. */
public final class FixedTheory extends Theory {
  private final Map<String, Integer> attributes;
  private final Map<String, Term> defaults;
  private final boolean patternForms;

  /** Marks canonical terms, without keeping the theory alive. */
  private final Object token = new Object();

  public FixedTheory(
      Map<String, Integer> attributes, Map<String, Term> defaults, boolean patternForms) {
    this.attributes = new HashMap<>(attributes);
    this.defaults = new HashMap<>(defaults);
    this.patternForms = patternForms;
  }

  @Override
  public int attributes(Term head) {
    return head instanceof Symbol symbol ? attributes.getOrDefault(symbol.name(), 0) : 0;
  }

  @Override
  public boolean hasPatternForms() {
    return patternForms;
  }

  @Override
  public @Nullable Term defaultValue(Term head, int index, int arity) {
    return head instanceof Symbol symbol ? defaults.get(symbol.name()) : null;
  }

  @Override
  public int compare(Term left, Term right) {
    return Terms.compare(left, right);
  }

  @Override
  public int locate(Term term, Symbol head) {
    return term instanceof Application application ? Terms.compare(application.head(), head) : -1;
  }

  @Override
  public boolean isCanonical(Application application) {
    return Expression.stampOf(application) == token;
  }

  @Override
  public boolean hasCanonicalSubjects() {
    return true;
  }

  @Override
  public Object stampOfPart(Application whole) {
    return token;
  }

  @Override
  protected Object canonicalStamp() {
    return token;
  }
}

package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Form;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One kind of values of one symbol. Those without patterns come first, and are in a hash table. Any
 * other goes before the first that is clearly more general, and otherwise last.
 */
public final class Definitions {
  private final Patterns patterns;
  private final Map<Key, Definition> exact = new LinkedHashMap<>();
  private final List<Definition> ordered = new ArrayList<>();
  private final Map<Term, Definition> bySignature = new HashMap<>();
  private @Nullable RuleIndex index;

  /** The greatest arity of an argument in the table, so that a wider one need not be hashed. */
  private int widest = -1;

  /** An application, hashed without a walk if its arguments are atoms. */
  private static final class Key {
    final Application term;
    final int hash;

    Key(Application term) {
      this.term = term;
      int mixed = term.head().hashCode();
      for (int i = 0; i < term.arity(); i++) {
        mixed = mixed * 0x01000193 + term.argument(i).hashCode();
      }
      this.hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Terms.equal(term, key.term);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  public Definitions(Patterns patterns) {
    this.patterns = patterns;
  }

  public boolean isEmpty() {
    return exact.isEmpty() && ordered.isEmpty();
  }

  public List<Definition> all() {
    var all = new ArrayList<>(exact.values());
    all.addAll(ordered);
    return all;
  }

  /** The definitions that may apply, in order. */
  public Definition[] candidates(Application subject) {
    if (!exact.isEmpty() && widthOf(subject) <= widest) {
      Definition found = exact.get(new Key(subject));
      if (found != null) {
        return found.alone;
      }
    }
    if (index == null) {
      index = new RuleIndex(ordered, patterns);
    }
    return index.candidates(subject);
  }

  private static int widthOf(Application term) {
    int width = -1;
    for (int i = 0; i < term.arity(); i++) {
      width =
          term.argument(i) instanceof Application inner ? Math.max(width, inner.arity()) : width;
    }
    return width;
  }

  public void add(Definition definition) {
    Application literal = literal(definition);
    if (literal != null) {
      definition.exact = true;
      widest = Math.max(widest, widthOf(literal));
      exact.put(new Key(literal), definition);
      return;
    }
    index = null;
    Definition old = bySignature.put(definition.signature(patterns), definition);
    if (old != null) {
      ordered.set(ordered.indexOf(old), definition);
      return;
    }
    int at = 0;
    while (at < ordered.size() && !precedes(definition, ordered.get(at))) {
      at++;
    }
    ordered.add(at, definition);
  }

  /** Removes the definition with the left side of this one. False if there is none. */
  public boolean remove(Definition like) {
    Application literal = literal(like);
    if (literal != null) {
      return exact.remove(new Key(literal)) != null;
    }
    index = null;
    return ordered.remove(bySignature.remove(like.signature(patterns)));
  }

  private boolean precedes(Definition added, Definition old) {
    Prepared special = added.prepared(patterns);
    Prepared general = old.prepared(patterns);
    if (special.pattern() instanceof Pattern.Ground
        && !(general.pattern() instanceof Pattern.Ground)) {
      return true;
    }
    return !old.guarded
        && Specificity.covers(general, special)
        && (added.guarded || !Specificity.covers(special, general));
  }

  /** The one term to which the definition applies, if there is just one. */
  private @Nullable Application literal(Definition definition) {
    if (definition.guarded || !(definition.left instanceof Application left)) {
      return null;
    }
    if (left.head() instanceof Symbol
        && widthOf(left) < 0
        && Form.of(left) == Form.APPLICATION
        && (patterns.theory().attributes(left.head()) & Attributes.EQUATIONAL) == 0
        && Subterms.variables(left).isEmpty()) {
      return left;
    }
    return definition.prepared(patterns).pattern() instanceof Pattern.Ground ground
            && ground.term instanceof Application term
            && definition.variant(1, patterns) == null
        ? term
        : null;
  }
}

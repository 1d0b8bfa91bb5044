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
  private final RuleIndex index;
  private final Map<Term, Ranked> bySignature = new HashMap<>();

  /** The first rule in the index that has a pattern in it. */
  private @Nullable Ranked firstPatterned;

  /** The greatest arity of an argument in the table, so that a wider one need not be hashed. */
  private int widest = -1;

  /** The greatest arity of a term in the table. */
  private int longest = -1;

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
    this.index = new RuleIndex(List.of(), patterns);
  }

  public boolean isEmpty() {
    return exact.isEmpty() && index.ordered().isEmpty();
  }

  public List<Definition> all() {
    var all = new ArrayList<>(exact.values());
    for (Ranked rule : index.ordered()) {
      all.add(rule.definition);
    }
    return all;
  }

  /** The definitions that may apply, in order. */
  public Definition[] candidates(Application subject) {
    if (subject.arity() <= longest && widthOf(subject) <= widest) {
      Definition found = exact.get(new Key(subject));
      if (found != null) {
        return found.alone;
      }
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
      longest = Math.max(longest, literal.arity());
      exact.put(new Key(literal), definition);
      return;
    }
    Term signature = definition.signature(patterns);
    Ranked old = bySignature.get(signature);
    if (old != null) {
      index.replace(old, definition);
      return;
    }
    Ranked added = index.add(definition, successor(definition));
    bySignature.put(signature, added);
    if (!isGround(definition) && (firstPatterned == null || added.compareTo(firstPatterned) < 0)) {
      firstPatterned = added;
    }
  }

  /** The first rule that the definition must precede, if there is one. */
  private @Nullable Ranked successor(Definition added) {
    Ranked latest = isGround(added) ? firstPatterned : null;
    for (Ranked old : index.mayCover(added.prepared(patterns).pattern())) {
      if (latest != null && latest.compareTo(old) <= 0) {
        break;
      }
      if (precedes(added, old.definition)) {
        return old;
      }
    }
    return latest;
  }

  private boolean isGround(Definition definition) {
    return definition.prepared(patterns).pattern() instanceof Pattern.Ground;
  }

  /** Removes the definition with the left side of this one. False if there is none. */
  public boolean remove(Definition like) {
    Application literal = literal(like);
    if (literal != null) {
      return exact.remove(new Key(literal)) != null;
    }
    Ranked old = bySignature.remove(like.signature(patterns));
    if (old == null) {
      return false;
    }
    index.remove(old);
    if (old.equals(firstPatterned)) {
      firstPatterned = null;
      for (Ranked rule : index.ordered()) {
        if (!isGround(rule.definition)) {
          firstPatterned = rule;
          break;
        }
      }
    }
    return true;
  }

  boolean precedes(Definition added, Definition old) {
    Prepared special = added.prepared(patterns);
    Prepared general = old.prepared(patterns);
    patterns.theory().chore();
    if (isGround(added) && !isGround(old)) {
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

package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.algebra.CanonicalOrder;
import dev.alces.howl.internal.algebra.Collector;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.rules.Definitions;
import dev.alces.howl.internal.rules.Patterns;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of all symbols, which are also the theory under which patterns match.
 *
 * <p>A change starts a new {@link Epoch} only if a stamp may rely on what is changed. So a counter
 * that is assigned, or a result that is remembered, leaves every evaluated term evaluated.
 */
public final class SymbolTable extends Theory implements Collector.NormalForms {
  private static final int MOST_READS = 1 << 10;

  private final Meter meter;
  private final Map<String, Entry> entries = new HashMap<>(1 << 10);

  /** The symbols of a {@code Module} live as long as a term holds their very name. */
  private final Map<String, Entry> temporaries = new WeakHashMap<>();

  private final List<Entry> readByConditions = new ArrayList<>();
  private long modules;
  public final Patterns patterns = new Patterns(this);
  Epoch epoch = new Epoch();

  /** Whether some upvalue is for a head that is no symbol. */
  boolean hasLooseUpvalues;

  /** How many conditions of definitions are being evaluated. */
  int conditions;

  SymbolTable(Meter meter) {
    this.meter = meter;
  }

  public Entry entry(Symbol symbol) {
    String name = symbol.name();
    Entry entry = entries.get(name);
    if (entry == null) {
      entry = temporaries.get(name);
      if (entry == null) {
        entry = new Entry();
        entries.put(name, entry);
      }
    }
    return entry;
  }

  /** The symbols that have values of any kind, or are built in, in order. */
  public List<Term> defined() {
    var symbols = new ArrayList<Term>();
    for (Map.Entry<String, Entry> known : entries.entrySet()) {
      if (known.getValue().isDefined() || known.getValue().isBuiltIn()) {
        symbols.add(Symbol.of(known.getKey()));
      }
    }
    symbols.sort(this);
    return symbols;
  }

  /** The name of every symbol that is built in or has been met. */
  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  public Symbol fresh(Symbol like) {
    String name;
    do {
      name = like.name() + (like.name().endsWith("$") ? "" : "$") + ++modules;
    } while (entries.containsKey(name));
    temporaries.put(name, new Entry());
    return Symbol.of(name);
  }

  /**
   * Keeps the evaluations in progress from stamping their results. It is for a result that depends
   * on the value of a held argument, on which no stamp is known to rely.
   */
  public void distrust() {
    newEpoch();
  }

  private void newEpoch() {
    epoch = new Epoch();
  }

  void noteRead(Entry entry) {
    if (conditions > 0 && !entry.read) {
      entry.read = true;
      readByConditions.add(entry);
      if (readByConditions.size() > MOST_READS) {
        relyOnReads();
      }
    }
  }

  /** A term stays as it is because a condition failed, and so relies on all that it read. */
  void relyOnReads() {
    for (Entry entry : readByConditions) {
      entry.read = false;
      entry.valueReliedOn = true;
      entry.rulesReliedOn = true;
    }
    readByConditions.clear();
  }

  public void setValue(Entry entry, @Nullable Term value, @Nullable Span span) {
    entry.value = value;
    entry.valueSpan = span;
    entry.valueRule = null;
    if (entry.valueReliedOn) {
      entry.valueReliedOn = false;
      newEpoch();
    }
  }

  public void setAttributes(Entry entry, int attributes) {
    if (((entry.attributes ^ attributes) & ~Attributes.PROTECTED) != 0) {
      patterns.invalidate();
      newEpoch();
    }
    entry.attributes = attributes;
  }

  /** The position counts from 1; 0 stands for all. */
  public void setDefault(Entry entry, int position, Term value) {
    entry.defaults = entry.defaults == null ? new HashMap<>() : entry.defaults;
    entry.defaults.put(position, value);
    patterns.invalidate();
    newEpoch();
  }

  public void setPrimitive(Entry entry, Primitive primitive) {
    entry.primitive = primitive;
    rulesChanged(entry, Entry.Kind.DOWN);
  }

  /** Files a definition under a symbol. An upvalue is for applications of {@code head}. */
  public void define(Symbol tag, Entry.Kind kind, Definition definition, Term head) {
    Entry entry = entry(tag);
    Definitions known = entry.definitions(kind);
    Definitions definitions = known == null ? new Definitions(patterns) : known;
    definitions.add(definition);
    entry.put(kind, definitions);
    if (kind == Entry.Kind.UP && head instanceof Symbol symbol) {
      Entry target = entry(symbol);
      target.tags = target.tags == null ? new LinkedHashSet<>() : target.tags;
      target.tags.add(tag);
    } else if (kind == Entry.Kind.UP) {
      hasLooseUpvalues = true;
    }
    rulesChanged(entry, kind);
  }

  /** False if there is no definition with the left side of this one. */
  public boolean undefine(Entry entry, Entry.Kind kind, Definition like) {
    Definitions definitions = entry.definitions(kind);
    if (definitions == null || !definitions.remove(like)) {
      return false;
    }
    entry.put(kind, definitions.isEmpty() ? null : definitions);
    rulesChanged(entry, kind);
    return true;
  }

  public void replace(Entry entry, Entry.Kind kind, @Nullable Definitions definitions) {
    if (definitions != null || entry.definitions(kind) != null) {
      entry.put(kind, definitions);
      rulesChanged(entry, kind);
    }
  }

  private void rulesChanged(Entry entry, Entry.Kind kind) {
    if (entry.rulesReliedOn || kind == Entry.Kind.UP) {
      entry.rulesReliedOn = false;
      newEpoch();
    }
  }

  public void clear(Entry entry) {
    if (entry.value != null) {
      setValue(entry, null, null);
    }
    for (Entry.Kind kind : Entry.Kind.values()) {
      replace(entry, kind, null);
    }
  }

  public void clearAll(Entry entry) {
    clear(entry);
    setAttributes(entry, 0);
    if (entry.defaults != null) {
      entry.defaults = null;
      patterns.invalidate();
      newEpoch();
    }
  }

  /** Takes all its meaning from a symbol, until it is given back to {@link #restore}. */
  public Entry.Saved suspend(Entry e) {
    var saved =
        new Entry.Saved(e.attributes, e.value, e.valueSpan, e.down, e.up, e.sub, e.primitive);
    restore(e, new Entry.Saved(0, null, null, null, null, null, null));
    return saved;
  }

  public void restore(Entry entry, Entry.Saved saved) {
    if (entry.value != null || saved.value() != null) {
      setValue(entry, saved.value(), saved.valueSpan());
    }
    setAttributes(entry, saved.attributes());
    replace(entry, Entry.Kind.DOWN, saved.down());
    replace(entry, Entry.Kind.UP, saved.up());
    replace(entry, Entry.Kind.SUB, saved.sub());
    if (entry.primitive != null || saved.primitive() != null) {
      entry.primitive = saved.primitive();
      newEpoch();
    }
  }

  @Override
  public @Nullable Object stampOfNormalPart(Application whole) {
    Object stamp = stampOfPart(whole);
    return stamp == epoch.part ? stamp : null;
  }

  @Override
  public @Nullable Object stampOfPart(Application whole) {
    Object stamp = Expression.stampOf(whole);
    if (!epoch.owns(stamp)
        || (attributes(whole.head()) & (Attributes.HOLD_FIRST | Attributes.HOLD_REST)) != 0) {
      return null;
    }
    return stamp == epoch.arranged ? stamp : epoch.part;
  }

  @Override
  public int attributes(Term head) {
    return head instanceof Symbol symbol ? entry(symbol).attributes : 0;
  }

  @Override
  public boolean hasPatternForms() {
    return true;
  }

  @Override
  public @Nullable Term defaultValue(Term head, int index, int arity) {
    Map<Integer, Term> defaults = head instanceof Symbol symbol ? entry(symbol).defaults : null;
    return defaults == null ? null : defaults.getOrDefault(index + 1, defaults.get(0));
  }

  @Override
  public int compare(Term left, Term right) {
    return CanonicalOrder.TERMS.compare(left, right);
  }

  @Override
  public int locate(Term term, Symbol head) {
    return CanonicalOrder.locate(term, head);
  }

  @Override
  public boolean isCanonical(Application application) {
    return epoch.owns(Expression.stampOf(application));
  }

  @Override
  public boolean hasCanonicalSubjects() {
    return false;
  }

  @Override
  protected @Nullable Object canonicalStamp() {
    return null;
  }

  @Override
  public boolean holdsOnlyForAtoms(Term test) {
    return test instanceof Symbol symbol
        && switch (symbol.name()) {
          case "NumberQ", "IntegerQ", "EvenQ", "OddQ", "AtomQ", "StringQ" ->
              entry(symbol).down == null && entry(symbol).tags == null;
          default -> false;
        };
  }

  @Override
  public void chore() {
    meter.chore();
  }
}

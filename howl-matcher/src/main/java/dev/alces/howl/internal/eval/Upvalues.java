package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.algebra.CanonicalOrder;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/** Finds the upvalues that the arguments of a term bring with them. */
final class Upvalues {
  static final Definition[] NONE = {};

  /** With this many arguments for each tag, a sorted term is searched and not scanned. */
  private static final int SEARCHED = 32;

  private Upvalues() {}

  /** The candidates among the upvalues, in the order of the arguments, and then the others. */
  static Definition[] before(
      Definition[] others, Expression term, Entry head, SymbolTable symbols) {
    var all = new ArrayList<Definition>();
    var seen = new HashSet<Entry>();
    for (Term argument : bearers(term, head, symbols)) {
      Symbol tag = Terms.root(argument);
      Entry entry = tag == null ? null : symbols.entry(tag);
      if (entry != null && entry.up != null && seen.add(entry)) {
        Collections.addAll(all, entry.up.candidates(term));
      }
    }
    if (all.isEmpty()) {
      return others;
    }
    Collections.addAll(all, others);
    return all.toArray(NONE);
  }

  /** The arguments, or the tags of those of them that matter. */
  private static List<Term> bearers(Expression term, Entry head, SymbolTable symbols) {
    Rope arguments = term.rope;
    if (head.tags == null
        || symbols.hasLooseUpvalues
        || (head.attributes & Attributes.ORDERLESS) == 0
        || arguments.size() / SEARCHED < head.tags.size()
        || CanonicalOrder.mayHaveCurriedTerms(arguments)) {
      return arguments.toList();
    }
    var found = new ArrayList<Term>();
    for (Symbol tag : head.tags) {
      int at = arguments.rank(tag, (argument, key) -> symbols.locate(argument, (Symbol) key));
      if (Multisets.indexOf(arguments, tag, symbols) >= 0
          || (at < arguments.size() && symbols.locate(arguments.get(at), tag) == 0)) {
        found.add(tag);
      }
    }
    found.sort(symbols);
    return found;
  }
}

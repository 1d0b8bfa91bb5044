package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A grammar without the infix and postfix operators whose words a text lacks. One such operator
 * without a priority could end a term that starts at any operand of a chain, which makes even a
 * chain that never uses it take cubic time.
 */
public final class Relevant implements Grammar {
  /** A shorter text keeps them, so that an error in it can propose them. */
  private static final int LONG = 200;

  private final Grammar grammar;
  private final Set<String> words = new HashSet<>();
  private final Map<Production, Boolean> relevant = new HashMap<>();

  private Relevant(Grammar grammar) {
    this.grammar = grammar;
  }

  /** A grammar that gives the text the same readings. */
  public static Grammar to(List<Token> text, Grammar grammar) {
    if (text.size() < LONG) {
      return grammar;
    }
    var pruned = new Relevant(grammar);
    for (Token token : text) {
      pruned.words.add(token.text());
    }
    return pruned;
  }

  @Override
  public void predict(Sort sort, @Nullable Token next, List<Production> into) {
    grammar.predict(sort, next, into);
    into.removeIf(production -> !relevant.computeIfAbsent(production, this::mayOccur));
  }

  private boolean mayOccur(Production production) {
    for (Element element :
        production.firstSort() == null ? List.<Element>of() : production.elements) {
      if (element.word != null && !words.contains(element.word)) {
        return false;
      }
    }
    return true;
  }
}

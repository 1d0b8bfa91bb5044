package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
  private final Prediction noPrediction = new Prediction(this);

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
      if (token.kind() != Token.Kind.STRING) {
        pruned.words.add(token.text());
      }
    }
    return pruned;
  }

  @Override
  public List<Production> open(Sort sort) {
    var relevant = new ArrayList<Production>();
    for (Production production : grammar.open(sort)) {
      if (mayOccur(production)) {
        relevant.add(production);
      }
    }
    return relevant;
  }

  @Override
  public void starting(Sort sort, @Nullable Token next, List<Production> into) {
    grammar.starting(sort, next, into);
  }

  @Override
  public Prediction noPrediction() {
    return noPrediction;
  }

  private boolean mayOccur(Production production) {
    for (Element element : production.elements) {
      if (element.word != null && !words.contains(element.word)) {
        return false;
      }
    }
    return true;
  }
}

package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.mixfix.Grammar;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The productions that one module sees: the declared ones, and those that every sort has. */
final class ModuleGrammar implements Grammar {
  /** The productions of one sort. */
  private static final class Table {
    final int version;
    final List<Production> all;
    final List<Production> open = new ArrayList<>();
    final Map<String, List<Production>> byFirstWord = new HashMap<>();

    Table(int version, List<Production> all) {
      this.version = version;
      this.all = all;
      for (Production production : all) {
        String word = production.elements.isEmpty() ? null : production.elements.get(0).word;
        if (word != null && !byFirstWord.containsKey(word)) {
          byFirstWord.put(word, new ArrayList<>(2));
        }
        byFirstWord.getOrDefault(word, open).add(production);
      }
    }
  }

  private final Theory theory;
  private final ElanModule scope;
  private final Map<Sort, Table> tables = new HashMap<>();

  ModuleGrammar(Theory theory, ElanModule scope) {
    this.theory = theory;
    this.scope = scope;
  }

  @Override
  public void predict(Sort sort, @Nullable Token next, List<Production> into) {
    Table table = tables.get(sort);
    int version = theory.syntaxVersion(sort);
    if (table == null || table.version != version) {
      table = new Table(version, productions(sort));
      tables.put(sort, table);
    }
    if (next == null) {
      into.addAll(table.all);
    } else {
      into.addAll(table.byFirstWord.getOrDefault(next.text(), List.of()));
      into.addAll(table.open);
    }
  }

  private List<Production> productions(Sort sort) {
    var productions = new ArrayList<Production>();
    var strategies = new StrategyForms(theory, scope, sort, productions);
    if (strategies.addAuxiliary()) {
      return productions;
    }
    for (Form form : visible(sort)) {
      productions.add(form.production());
    }
    productions.add(
        new Production(
            sort,
            Production.syntax("(@)", sort),
            Production.Precedence.standard(0, 1),
            Meaning.OPERAND));
    if (theory.sorts.isKnown(sort)) {
      strategies.addApplications();
    }
    if (Sorts.level(sort) > 0) {
      strategies.addStrategies(visible(sort.from().get()));
    }
    return productions;
  }

  /** An alias that repeats a syntax replaces it. */
  private Collection<Form> visible(Sort sort) {
    var visible = new LinkedHashMap<String, Form>();
    for (Form form : theory.forms(sort)) {
      if (form.isVisibleFrom(scope)) {
        Operator operator = form.operator();
        Production production = form.production();
        visible.put(
            operator == null
                ? production.toString()
                : operator.symbol().name()
                    + operator.arguments()
                    + Production.key(production.elements),
            form);
      }
    }
    return visible.values();
  }
}

package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.mixfix.Grammar;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Prediction;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The productions that one module sees: the declared ones, and those that every sort has. While the
 * module is read, it keeps up with the theory at the cost of what is new. Once the theory is
 * finished, it is safe to share between threads.
 */
final class ModuleGrammar implements Grammar {
  /** The productions of one sort, and how much of the theory they account for. */
  private final class OfSort {
    final ProductionTable table = new ProductionTable();
    private final Sort sort;
    private final StrategyForms strategies;
    private int version = -1;
    private int forms;

    OfSort(Sort sort) {
      this.sort = sort;
      this.strategies = new StrategyForms(theory, scope, sort, table);
      if (!strategies.isAuxiliary()) {
        var precedence = Production.Precedence.standard(0, 1);
        table.add(
            ProductionTable.Section.GROUPING,
            new Production(sort, Production.syntax("(@)", sort), precedence, Meaning.OPERAND));
      }
    }

    void update() {
      if (version == theory.syntaxVersion()) {
        return;
      }
      version = theory.syntaxVersion();
      for (List<Form> all = theory.forms(sort); forms < all.size(); forms++) {
        Form form = all.get(forms);
        if (form.isVisibleFrom(scope)) {
          table.add(ProductionTable.Section.DECLARED, form.identity, form.production());
        }
      }
      strategies.update();
    }
  }

  private final Theory theory;
  private final ElanModule scope;
  private final Map<Sort, OfSort> bySort = new ConcurrentHashMap<>();
  private int imports;
  private volatile Prediction noPrediction = new Prediction(this);
  private volatile int predictedVersion = -1;

  ModuleGrammar(Theory theory, ElanModule scope) {
    this.theory = theory;
    this.scope = scope;
    this.imports = scope.imports();
  }

  @Override
  public List<Production> open(Sort sort) {
    return table(sort).open();
  }

  @Override
  public void starting(Sort sort, @Nullable Token next, List<Production> into) {
    table(sort).starting(next, into);
  }

  /** The parser asks for this first, so here the grammar notices what has changed. */
  @Override
  public Prediction noPrediction() {
    if (predictedVersion != theory.openVersion() + scope.imports()) {
      renew();
    }
    return noPrediction;
  }

  private synchronized void renew() {
    if (imports != scope.imports()) {
      imports = scope.imports();
      bySort.clear();
    }
    noPrediction = new Prediction(this);
    predictedVersion = theory.openVersion() + scope.imports();
  }

  private ProductionTable table(Sort sort) {
    OfSort known = bySort.get(sort);
    if (known == null) {
      var made = new OfSort(sort);
      made.update();
      known = bySort.putIfAbsent(sort, made);
      return (known == null ? made : known).table;
    }
    known.update();
    return known.table;
  }
}

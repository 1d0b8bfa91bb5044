package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Observer;
import dev.alces.kernel.Step;
import io.vavr.control.Option;

/** Shows an observer the expansions of macros. The rules that lead to them have no place. */
final class MacroSteps implements Observer {
  /** An expansion is worth seeing whole, and is larger than the result of most rules. */
  private static final int LEAST_DETAIL = 400;

  private final Observer observer;

  MacroSteps(Observer observer) {
    this.observer = observer;
  }

  @Override
  public void step(Step step) {
    if (step.rule().span().isDefined()) {
      observer.step(Step.of(step.rule(), Option::none, step.redex(), step.result()));
    }
  }

  @Override
  public int detail() {
    return observer.detail() == 0 ? 0 : Math.max(LEAST_DETAIL, observer.detail());
  }
}

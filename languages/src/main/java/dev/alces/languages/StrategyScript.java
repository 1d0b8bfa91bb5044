package dev.alces.languages;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.strategies.Strategy;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * A script for which strategies can be written in ELAN's notation. Unless the script itself is in
 * ELAN, the equations of its {@link #program} apply only where a strategy says. Not for
 * implementing: it may gain methods.
 *
 * <pre>{@code
 * StrategyScript peano = Scripts.withStrategies(Scripts.load(Path.of("peano.eqn")).get()).get();
 * Strategy step = peano.parseStrategy("anywhere(rules)").get();
 * Results reducts = step.apply(peano.program(), peano.parse("plus(zero, zero)").get()).get();
 * }</pre>
 */
public interface StrategyScript extends Script {
  /**
   * The one strategy that the source holds.
   *
   * @param subject the sort of the terms that it takes; if none, the first at which it can be read
   */
  Either<Diagnostic, Strategy> parseStrategy(Source source, Option<Sort> subject);

  /** The one strategy that the text holds. */
  default Either<Diagnostic, Strategy> parseStrategy(String text) {
    return parseStrategy(Source.of("<strategy>", text), Option.none());
  }
}

package dev.alces.spec.strategies;

import dev.alces.kernel.Program;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** The small terms and strategies of {@link Lists}, on which laws are upheld and refuted alike. */
abstract class OverLists {
  static final Program PROGRAM = Lists.program(Lists.unsorted());
  static final LawKit KIT = LawKit.of(PROGRAM).withMaxSize(7);

  @Provide
  Arbitrary<Term> terms() {
    return KIT.terms();
  }

  @Provide
  Arbitrary<Strategy> strategies() {
    return KIT.withMaxSize(4).strategies();
  }

  @Provide
  Arbitrary<Strategy> steps() {
    return KIT.withMaxSize(3).steps();
  }
}

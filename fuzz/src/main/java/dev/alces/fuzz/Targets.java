package dev.alces.fuzz;

import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;

/** The targets, by the names that {@code fuzz/run} takes. */
final class Targets {
  static final Map<String, Target> ALL =
      LinkedHashMap.<String, Target>empty()
          .put("eqn", new ProgramTarget("eqn", "eqn"))
          .put("rec", new ProgramTarget("rec", "rec"))
          .put("elan", new ProgramTarget("eln", "elan"))
          .put("lgi", LogicTarget.DESCRIPTION)
          .put("spc", LogicTarget.SPECIFICATION)
          .put("wl", new ProgramTarget("wl", "wl"))
          .put("edy", new ProgramTarget("edy", "edy"))
          .put("wl-run", new EvaluationTarget(new ProgramTarget("wl", "wl")))
          .put("edy-run", new EvaluationTarget(new ProgramTarget("edy", "edy")))
          .put("eqn-query", new QueryTarget("sieve.eqn"))
          .put("lisp-query", new QueryTarget("derivative.eqn"))
          .put("lambda-query", new QueryTarget("lambda.eqn"))
          .put("rec-query", new QueryTarget("queens.rec"))
          .put("elan-query", new QueryTarget("jugs.eln"))
          .put("wl-query", new QueryTarget("chemistry.wl"))
          .put("edy-query", new QueryTarget("control.edy"))
          .put("strategy", new StrategyTarget("jugs.eln"))
          .put("json", new JsonTarget());

  private Targets() {}
}

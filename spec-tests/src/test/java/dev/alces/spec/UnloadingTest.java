package dev.alces.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

/** A program that is dropped takes its generated classes with it, though its results are kept. */
class UnloadingTest {
  private static final int PROGRAMS = 10_000;
  private static final RunOptions COMPILED =
      RunOptions.defaults().withEngine(RunOptions.Engine.COMPILED);

  @Test
  void tenThousandCompiledProgramsLeaveNoClasses() {
    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    long everBefore = classes.getTotalLoadedClassCount();
    int before = classes.getLoadedClassCount();
    var results = new ArrayList<Term>();
    var programs = new ArrayList<WeakReference<Program>>();
    for (int i = 0; i < PROGRAMS; i++) {
      Script script =
          Scripts.read("eqn", "Symbols f, box: 1; c" + i + ": 0. For all x: f(x) = box(x).").get();
      Run run = script.program().run(COMPILED);
      results.add(run.normalize(script.parse("f(c" + i + ")").get()).get());
      programs.add(new WeakReference<>(script.program()));
    }
    System.gc();
    assertThat(classes.getTotalLoadedClassCount() - everBefore).isGreaterThanOrEqualTo(PROGRAMS);
    // The engine's own classes may have been loaded meanwhile.
    assertThat(classes.getLoadedClassCount() - before).isLessThan(PROGRAMS / 10);
    assertThat(programs).filteredOn(program -> !program.refersTo(null)).hasSizeLessThan(2);
    assertThat(results.get(PROGRAMS - 1)).hasToString("box(c9999)");
  }
}

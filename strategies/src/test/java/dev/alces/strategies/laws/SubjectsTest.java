package dev.alces.strategies.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Program;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.strategies.internal.analysis.Definitions;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class SubjectsTest {
  @Test
  void binaryTreesAreCountedByTheCatalanNumbers() {
    var tree = new Sort("tree");
    Signature signature =
        Signature.builder()
            .declare(Symbol.of("leaf"), List.empty(), tree)
            .declare(Symbol.of("fork"), List.of(tree, tree), tree)
            .build();
    Program program = Program.builder().signature(signature).buildOrThrow();
    var subjects = new Subjects(new Definitions(program), tree, 1_000);
    assertThat(List.rangeClosed(1, 11).map(size -> subjects.ofSize(size).size()))
        .containsExactly(1, 0, 1, 0, 2, 0, 5, 0, 14, 0, 42);
  }
}

package dev.alces.strategies;

import static dev.alces.kernel.Fixtures.onSmallStack;
import static dev.alces.kernel.Fixtures.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.HashMap;
import io.vavr.control.Either;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TermAdapterTest {
  sealed interface Expr {}

  enum Unit implements Expr {
    NOTHING
  }

  record Num(int value) implements Expr {}

  record Name(String text) implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record Call(Name callee, List<Expr> arguments, Optional<Expr> last, boolean pure)
      implements Expr {}

  record Masked(BitSet mask) {}

  private static final TermAdapter<Expr> ADAPTER = TermAdapter.derive(Expr.class);

  @Test
  void valuesConvertBothWaysAndFitTheSignature() {
    Expr call = new Call(new Name("f"), List.of(new Num(1), Unit.NOTHING), Optional.empty(), true);
    Term term = ADAPTER.toTerm(call);
    assertThat(term)
        .hasToString(
            "Call(Name(\"f\"), cons[Expr](Num(1), cons[Expr](NOTHING, nil[Expr])), none[Expr], true)");
    assertThat(ADAPTER.signature().check(term).get().get().name()).isEqualTo("Expr");
    assertThat(ADAPTER.fromTerm(term).get()).isEqualTo(call);
  }

  @Test
  void aTraversalRewritesTheUsersOwnTree() {
    Variable x = Variable.of("x");
    Term zero = ADAPTER.toTerm(new Num(0));
    Strategy simplify = Traversals.innermost(Strategies.rule(Symbol.of("Add").apply(x, zero), x));
    Expr sum = new Add(new Name("a"), new Add(new Num(0), new Num(0)));
    Expr call = new Call(new Name("f"), List.of(sum), Optional.of(sum), false);
    Program program = Program.builder().signature(ADAPTER.signature()).build().get();
    assertThat(ADAPTER.fromTerm(simplify.apply(program, ADAPTER.toTerm(call)).get().next()).get())
        .isEqualTo(
            new Call(new Name("f"), List.of(new Name("a")), Optional.of(new Name("a")), false));
  }

  @Test
  void aTermThatFitsNoValueIsADiagnostic() {
    assertThat(ADAPTER.fromTerm(term("stuck(a)")).getLeft().cause())
        .isEqualTo("stuck(...) stands where the type Expr is needed");
    assertThat(ADAPTER.fromTerm(Symbol.of("Num").apply(Numeral.of(1L << 40))).getLeft().cause())
        .contains("type int");
  }

  @Test
  void deepAndSharedTreesConvert() throws Exception {
    Expr tree = new Num(0);
    for (int i = 0; i < 100_000; i++) {
      tree = new Add(tree, tree);
    }
    Expr deep = tree;
    Term term = onSmallStack(() -> ADAPTER.toTerm(deep));
    var back = (Add) onSmallStack(() -> ADAPTER.fromTerm(term).get());
    assertThat(System.identityHashCode(back.left()))
        .isEqualTo(System.identityHashCode(back.right()));
    assertThat(ADAPTER.toTerm(back).equals(term)).isTrue();
  }

  @Test
  void anUnknownTypeNeedsASuppliedAdapter() {
    assertThatThrownBy(() -> TermAdapter.derive(Masked.class)).hasMessageContaining("Masked.mask");
    var bits =
        new TermAdapter<BitSet>() {
          @Override
          public Term toTerm(BitSet value) {
            return Numeral.of(value.toLongArray()[0]);
          }

          @Override
          public Either<Diagnostic, BitSet> fromTerm(Term term) {
            return Either.right(BitSet.valueOf(new long[] {((Numeral) term).longValue()}));
          }
        };
    var adapter = TermAdapter.derive(Masked.class, HashMap.of(BitSet.class, bits));
    var masked = new Masked(BitSet.valueOf(new long[] {5}));
    assertThat(adapter.toTerm(masked)).hasToString("Masked(5)");
    assertThat(adapter.fromTerm(adapter.toTerm(masked)).get()).isEqualTo(masked);
  }
}

package dev.alces.howl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ContextTest {
  private static final Symbol PLUS = Symbol.of("Plus");
  private static final Symbol GREATER = Symbol.of("Greater");
  private static final Symbol LIST = Symbol.of("List");
  private static final Symbol K = Symbol.of("k");
  private static final Symbol A = Symbol.of("a");
  private static final Symbol B = Symbol.of("b");
  private static final Variable X = Variable.of("x");
  private static final Variable Y = Variable.of("y");
  private static final Numeral ONE = Numeral.of(1);
  private static final Numeral TWO = Numeral.of(2);

  private final Context context = Context.create();

  @Test
  void aKernelRuleIsADefinition() {
    context.define(Rule.of(K.apply(X), Y).where(PLUS.apply(A, Y), X).when(GREATER.apply(Y, ONE)));
    Term refused = K.apply(PLUS.apply(ONE, A));
    assertThat(context.evaluate(LIST.apply(K.apply(PLUS.apply(A, TWO)), refused, K.apply(B))).get())
        .isEqualTo(LIST.apply(TWO, refused, K.apply(B)));
  }

  @Test
  void aJavaFunctionIsABuiltInWithAttributes() {
    context.define(
        K,
        arguments ->
            arguments.head() instanceof Numeral n
                ? Option.some(context.evaluate(PLUS.apply(n, n)).get())
                : Option.none(),
        Attribute.LISTABLE);
    assertThat(context.evaluate(K.apply(LIST.apply(ONE, A))).get())
        .isEqualTo(LIST.apply(TWO, K.apply(A)));
  }

  @Test
  void aMatchingEquationIsSolvedWithItsConditionsEvaluated() {
    context.addAttributes(K, Attribute.ORDERLESS);
    Term pattern = Symbol.of("Condition").apply(K.apply(X, Y), GREATER.apply(X, Y));
    assertThat(context.match(pattern, K.apply(ONE, TWO)).get())
        .isEqualTo(Substitution.empty().bind(X, TWO).get().bind(Y, ONE));
    assertThat(context.match(pattern, K.apply(ONE, ONE)).get()).isEmpty();
  }

  @Test
  void aRuleIsTriedOnPartOfASum() {
    Rule rule = Rule.of(PLUS.apply(A, K.apply(X)), X);
    assertThat(context.tryRule(rule, PLUS.apply(ONE, A, K.apply(TWO))).get())
        .containsExactly(PLUS.apply(TWO, ONE));
    assertThat(context.tryRule(rule, A).get()).isEmpty();
  }

  @Test
  void aLimitNamesTheRulesAndGivesBackWhatABlockTook() {
    var limited =
        Context.create(RunOptions.defaults().withMaxSteps(100), line -> {}, message -> {});
    Rule loop = Rule.of(K.apply(X), K.apply(PLUS.apply(X, ONE)));
    limited.define(loop);
    limited.define(Rule.of(A, TWO));
    Stop stop = limited.evaluate(Symbol.of("Block").apply(LIST.apply(A), K.apply(ONE))).getLeft();
    assertThat(stop.rules()).containsExactly(loop);
    assertThat(limited.evaluate(A).get()).isEqualTo(TWO);
  }

  @Test
  void outputAndMessagesGoToTheirReceivers() {
    var written = new ArrayList<String>();
    var heard =
        Context.create(
            RunOptions.defaults(), written::add, message -> written.add(message.cause()));
    assertThat(heard.evaluate(Symbol.of("Print").apply(Symbol.of("First").apply(A))).get())
        .hasToString("Null");
    assertThat(written)
        .containsExactly("First::normal: a is an atom, and has no parts", "First(a)");
  }

  @Test
  void aSymbolHasNoConditionalValue() {
    assertThatThrownBy(() -> context.define(Rule.of(A, ONE).when(GREATER.apply(B, ONE))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anExceptionFromJavaLeavesTheContextUsable() {
    context.define(
        K,
        arguments -> {
          throw new IllegalStateException("mine");
        });
    context.define(Rule.of(A, TWO));

    assertThatThrownBy(() -> context.evaluate(Symbol.of("Block").apply(LIST.apply(A), K.apply())))
        .hasMessage("mine");
    assertThat(context.evaluate(A).get()).isEqualTo(TWO);
  }

  /** Starts an endless loop on another thread, and gives why it ended after the action. */
  private Stop.Reason endedBy(Consumer<Thread> action) throws Exception {
    var started = new CountDownLatch(1);
    context.define(
        K,
        arguments -> {
          started.countDown();
          return Option.some(Symbol.of("True"));
        });
    var loop = new FutureTask<>(() -> context.evaluate(Symbol.of("While").apply(K.apply())));
    var thread = new Thread(loop);
    thread.start();
    started.await();
    action.accept(thread);
    return loop.get().getLeft().reason();
  }

  @Test
  void anInterruptionEndsOneEvaluationAndCancellingEndsAll() throws Exception {
    assertThat(endedBy(Thread::interrupt)).isEqualTo(Stop.Reason.CANCELLED);
    assertThat(context.evaluate(PLUS.apply(ONE, ONE)).get()).isEqualTo(TWO);

    assertThat(endedBy(thread -> context.cancel())).isEqualTo(Stop.Reason.CANCELLED);
    assertThat(context.evaluate(ONE).getLeft().reason()).isEqualTo(Stop.Reason.CANCELLED);
  }
}

package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Size is limited by memory, and not by the stack. */
class DepthTest {
  private static final int MILLION = 1_000_000;

  private static void assertReadsBack(Script script, String text) throws Exception {
    String printed = Texts.onSmallStack(() -> script.print(script.parse(text).get()));
    assertThat(printed.equals(text)).isTrue();
  }

  @Test
  void applicationsAMillionDeep() throws Exception {
    String text = "s(".repeat(MILLION) + "zero" + ")".repeat(MILLION);
    assertReadsBack(Texts.script("eqn", Texts.STANDARD), text);
    assertReadsBack(Texts.script("rec", Texts.REC), text);
  }

  @Test
  void listsAMillionDeepAndAMillionLong() throws Exception {
    Script script = Texts.script("eqn", Texts.LISP);
    assertReadsBack(script, "(s[".repeat(MILLION / 2) + "a" + "])".repeat(MILLION / 2));
    assertReadsBack(script, "(" + "a ".repeat(MILLION) + "b)");
  }

  @Test
  void aLongNumeral() throws Exception {
    assertReadsBack(Texts.script("eqn", Texts.STANDARD), "-" + "1000000007".repeat(1001));
  }

  @Test
  void deeplyNestedAlternatives() throws Exception {
    int depth = 50_000;
    String text =
        Texts.SYMBOLS
            + "For all x: s(x) = x where x is "
            + "either ".repeat(depth)
            + "zero"
            + " end or".repeat(depth)
            + " end where.";
    assertThat(Texts.onSmallStack(() -> Texts.answer(Texts.script("eqn", text), "s(zero)")))
        .isEqualTo("zero");
  }

  @Test
  void deeplyNestedQualifications() throws Exception {
    int depth = 2_000;
    String text =
        Texts.SYMBOLS
            + "For all x, y: plus(x, y) = y "
            + "where x is s(x) ".repeat(depth)
            + " end where".repeat(depth)
            + ".";
    String query = "plus(" + "s(".repeat(depth) + "zero" + ")".repeat(depth) + ", a)";
    assertThat(Texts.onSmallStack(() -> Texts.answer(Texts.script("eqn", text), query)))
        .isEqualTo("a");
  }
}

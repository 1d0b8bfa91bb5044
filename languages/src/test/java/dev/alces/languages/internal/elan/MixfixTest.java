package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.check;
import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.internal.session.Executable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and printing terms in a program's own syntax. */
class MixfixTest {
  private static final Executable SYNTAX =
      module(
          """
          import global int list[int]; end
          sort t u words; end
          operators global
            a : t;  b : t;  c : t;  f(@) : (t) t;  $ : u;  @ : (u) t;
            @ + @ : (t t) t assocLeft pri 10;  @ - @ : (t t) t assocLeft pri 10;
            @ ^ @ : (t t) t assocRight pri 30;  @ U @ : (t t) t (AC) pri 5;
            neg @ : (t) t pri 7;  @ ! : (t) t pri 40;  (@) : (u) u;  if @ then @ : (t t) t pri 2;
            Epsilon : words;  w @ : (words) words;  count(@) : (words) int;  '\\35' ':' : t;
          end
          rules for int l : words; global [] count() => 0 end [] count(w l) => 1 + count(l) end end
          """);

  @Test
  void parenthesesAppearOnlyWhereTheyAreNeeded() {
    check(
        SYNTAX,
        """
        (a + b) + (c ^ (a ^ b)) ==> a + b + c ^ a ^ b
        a + (b + c) ==> a + (b + c)
        a + (b - c) ==> a + b - c
        (a + b) - c ==> (a + b) - c
        (neg a) + (b ^ c)! ==> (neg a) + (b ^ c) !
        a ^ (neg (b + c)) ==> a ^ (neg b + c)
        (if a then b) + c ==> (if a then b) + c
        f(($)) ==> f(($))
        count(w w w) ==> 3
        #: ==> # :
        """);
  }

  /** A parser that was quadratic on one of these would not finish. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          size( ; 7 . ; nil) ; ''; 100000
          count(; w   ; )    ; ''; 20000
          0     ; + 1 ; ''   ; ''; 20000
          ''    ; 1+( ; 0    ; ) ; 5000
          """)
  void aLongQueryTakesLinearTimeAndNoStack(
      String start, String repeated, String middle, String closing, int times) throws Exception {
    String query = start + (" " + repeated).repeat(times) + " " + middle + closing.repeat(times);
    assertThat(onSmallStack(query)).isEqualTo(Integer.toString(times));
  }

  @ParameterizedTest
  @CsvSource({"'a U ', ''", "'a ^ ', ''", "'neg ', ''", "f(, )"})
  void aDeepTermPrintsAsItIsRead(String before, String after) throws Exception {
    String query = before.repeat(10_000) + "a" + after.repeat(10_000);
    assertThat(onSmallStack(query).equals(query)).isTrue();
  }

  private static String onSmallStack(String query) throws Exception {
    var task = new FutureTask<>(() -> run(SYNTAX, query));
    new Thread(null, task, "small", 192 * 1024).start();
    return task.get();
  }
}

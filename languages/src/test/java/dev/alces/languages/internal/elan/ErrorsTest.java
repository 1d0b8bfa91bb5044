package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.assertRefused;
import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.internal.session.Executable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input. A {@code ^} marks the place that the error must give. */
class ErrorsTest {
  private static final String HEAD =
      """
      import global int; end sort t; end
      operators global a : t; f(@,@) : (t int) t; @ + @ : (t t) t; @ * @ : (t t) t; end
      stratop global s : <t> bs; end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '§',
      textBlock =
          """
          rules for t global [] f(a, ^a) => a end end                               ==> sort int: `a` cannot follow `f(a,`
          rules for t global [] f(a, 1 ^=> a end end                                ==> cannot follow `f(a, 1`
          rules for t x, y : t; global [] f(x, 1) => f(^y, 1) end end               ==> y is not bound
          rules for t x, y : t; global [r] x => ^y choose try where y := () a try end end end ==> y is not bound
          rules for t x : t; global [r] x => x where ^x := () a end end             ==> bound already
          rules for t x : t; global [r] x => x where ^z := () a end end             ==> check that z is declared
          rules for t x : t; global [r(^z)] x => x end end                          ==> z is not a variable
          rules for t x, y : t; global [r] x => y where y := [r ; ^later] x end end ==> no label or strategy later
          rules for t x : t; global ^[] x => a end end                              ==> must start with a symbol
          rules for t global [step] a => a end end strategies for t implicit [] s => dk(^stop) end end ==> write step
          rules for t global [s] a => a end end strategies for t implicit [] s => ^s end end ==> both a label and a strategy
          strategies for t implicit ^[.] id => fail end end                         ==> declared in `stratop`
          operators global ^g(@) : (t t) t; end                                     ==> 1 @, but 2 argument sorts
          operators global g : t alias ^h:; end                                     ==> no visible operator `h`
          operators global g(@) : (t) t (^AC); end                                  ==> cannot be (AC)
          operators global g : t pri ^5000; end                                     ==> from 0 to 4095
          operators global ^g end                                                   ==> no colon
          import ^list; end                                                         ==> has parameters, but is given 0
          operators global { c_I : t ^oops; }_I=1...2 end                           ==> `oops`
          rules for t global FOR EACH N:int SUCH THAT N:=() 3 :{ [] f(^N, N) => a end } end ==> `3` cannot follow
          operators global ^{ }~9999999999 end                                      ==> too much text
          operators global { c : t; }~(1 / 0^) end                                  ==> divides by zero
          ^/* operators                                                             ==> comment has no end
          strategies for t implicit [] s => ^dkconcur(s) end end                    ==> `dkconcur` is not supported
          strategies for t implicit [] s => ^normin(s) end end                      ==> `normin` is not supported
          strategies for t implicit [] s => dk(s ^|| s) end end                     ==> `||` is not supported
          rules for t global [] a => ^switch case true then a end end end           ==> `switch` is not supported
          operators global g : t ^code 12; end                                      ==> `code` is not supported
          operators global g : t ^definedAs a; end                                  ==> `definedAs` is not supported
          import ^Meta_apply[t]; end                                                ==> (reflection)
          ^op global g : t; endop                                                   ==> ELAN 1 and 2
          """)
  void aFaultIsLocated(String text, String words) {
    assertRefused(HEAD + text, words);
  }

  @Test
  void anAmbiguousTermShowsBothReadings() {
    Executable script = module(HEAD);
    assertThat(run(script, "a + a * a"))
        .startsWith("(a + a) * a | <query>:1:1: warning")
        .contains("read as `(a + a) * a`", "also be `a + (a * a)`");
    assertThat(run(script, "f(a + a + a, 1)"))
        .contains("<query>:1:3: warning", "read as `(a + a) + a`", "also be `a + (a + a)`");
  }

  @Test
  void aVariableWinsOverAConstantOfItsName() {
    Executable script = module(HEAD + "rules for t a : t; global [r] a => $a end end");
    assertThat(script.warnings().head().toString())
        .contains("read as `a`, the variable a : t", "also be `a`, by a : t");
  }

  @Test
  void aLabelThatIsAlsoDeclaredIsSaidToBe() {
    Executable script =
        module(HEAD + "stratop global r : <t>; end rules for t global [r] a => a end end");
    assertThat(run(script, "[r](a)"))
        .contains(
            "`r` is declared twice, or is both declared and a label",
            "a label needs no declaration");
  }

  @Test
  void anUndeclaredSortIsAWarning() {
    assertThat(
            module("sort colour; end operators global red : color; end")
                .warnings()
                .head()
                .toString())
        .contains("m.eln:1:50", "write colour");
  }
}

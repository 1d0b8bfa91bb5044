package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.check;
import static dev.alces.languages.internal.elan.Programs.module;

import org.junit.jupiter.api.Test;

/** Rules, their clauses, and the attributes of operators. */
class RulesTest {
  @Test
  void clausesBacktrack() {
    check(
        module(
            """
            import global int list[int]; end
            sort p; end
            operators global <@,@> : (int int) p; sum(@) : (int) p; near(@) : (int) int; end
            rules for p n, a, b : int; global
              [split] sum(n) => <a, b>
                where a := (listExtract) elem(1 . 2 . 3 . nil)
                choose try where b := () n - a if a < b
                       try where (p) <a, b> := () <2, 0>
                       otherwise where b := () 9 if a == 3
                end
              end
            end
            rules for int n, a : int; global
              [] near(n) => a where a := (listExtract) elem(1 . 5 . 9 . nil) if a > n end
            end
            """),
        """
        [split](sum(5)) ==> <1, 4> | <2, 3> | <2, 0> | <3, 9>
        near(1) ==> 5
        near(9) ==> near(9)
        """);
  }

  @Test
  void aProgramsRulesComeBeforeThePrimitives() {
    check(
        module(
            """
            import global int eq[t]; end
            sort equation; end
            operators global a : t; any : t; f(@) : (t) t; @ = @ : (t t) equation (AC); end
            rules for bool x : t; global [] x == any => true end end
            rules for t x, y : t; global
              [] f(x) => y where true := () x == any where f(y) := [later] x end
              [later] a => f(any) end
            end
            """),
        """
        a == any ==> true
        any == a ==> false
        f(a) ==> any
        any = a ==> a = any
        """);
  }

  @Test
  void anEquationUnderAnAcRootRewritesPartOfASum() {
    check(
        module(
            """
            sort t; end
            operators global a : t; b : t; c : t; @+@ : (t t) t (AC); s(@,@) : (t t) t (AC);
              both(@,@) : (t t) t (C); end
            rules for t x : t; global [] a + a => b end  [r] b + b => c end  [m] both(x, a) => x end end
            """),
        """
        a + c + a ==> b+c
        [r](b + b + c) ==> none
        s(s(c, b), s(a, a)) ==> s(a, s(a, s(b, c)))
        [m](both(a, c)) ==> c
        """);
  }

  @Test
  void selectorsReadAndUpdateAField() {
    check(
        module(
            """
            import global int; end
            sort shape; end
            operators global box(@,@) : (w:int h:int) shape; line(@) : (w:int) shape; end
            """),
        """
        box(2, 3).w * 10 + line(4).w ==> 24
        box(2, 3)[.h<-box(5, 6).w + 1] ==> box(2, 6)
        line(1).h ==> line(1).h
        """);
  }

  @Test
  void theStrategyAttributeKeepsArgumentsUnevaluated() {
    check(
        module(
            """
            import global int; end
            sort stream; end
            operators global
              @ . @ : (int stream) stream strategy 1 0;  from(@) : (int) stream;
              quote(@) : (int) int strategy 0;  left(@) : (int) int;
            end
            rules for stream n : int; s : stream; global
              [] from(n) => n . from(n + 1) end
              [tail] n . s => s end
            end
            rules for int m, n : int; global [] left(quote(m + n)) => m end end
            """),
        """
        from(1) ==> 1 . from(plus(1, 1))
        [tail ; tail](from(1)) ==> 3 . from(plus(3, 1))
        quote(1 + 2) ==> quote(plus(1, 2))
        left(quote(2 * 3 + 4)) ==> 6
        """);
  }

  @Test
  void thePreprocessorRunsTheRulesReadSoFar() {
    check(
        module(
            """
            import global int list[int]; end
            sort t; end
            operators global
              f(@{,@}~2) : (int~3) t;  small : list[int];
              { c_I : t; }_I=1...(7 % 4)  { never : t; }_I=2...1  '{' @ '}' : (t) t;
            end
            rules for list[int] global [] small => 1 . 2 . 3 . nil end end
            rules for t x_1,...,x_3 : int; global
              [turn] f(x_1,...,x_(1+2)) => f({x_I,}_I=2...3 x_1) end
              FOR EACH N, M : int SUCH THAT N := (listExtract) elem(small) AND M := () N * N ANDIF N > 1 :{
                [] c_N => f(N, M, FOR EACH K:int SUCH THAT K := (listExtract) elem(small) :{ K * N + } 0) end
              }
              IF size(small) == 3 :{ [] c_1 => '{' c_2 '}' end }
              IF false :{ nonsense }
            end
            """),
        """
        [turn](f(1, 2, 3)) ==> f(2, 3, 1)
        c_3 ==> f(3, 9, 18)
        c_1 ==> { f(2, 4, 12) }
        """);
  }
}

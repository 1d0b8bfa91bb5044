package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.check;
import static dev.alces.languages.internal.elan.Programs.importing;
import static dev.alces.languages.internal.elan.Programs.load;
import static dev.alces.languages.internal.elan.Programs.loaded;
import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.text.Strings;
import dev.alces.languages.internal.session.Executable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modules of the standard library. */
class LibraryTest {
  private static final Executable INTEGERS = importing("int");

  @Property(seed = "5", tries = 60)
  void arithmeticIsThatOfC(
      @ForAll @IntRange(min = -40, max = 40) int m, @ForAll @IntRange(min = -9, max = 9) int n) {
    var queries = new StringBuilder();
    for (String operator :
        List.of("+", "-", "*", "&", "|", "==", "!=", "<", "<=", ">", ">=", "/", "%")) {
      queries.append(m).append(' ').append(operator).append(' ').append(n).append(" end ");
    }
    List<Object> expected =
        List.of(
            m + n,
            m - n,
            m * n,
            m & n,
            m | n,
            m == n,
            m != n,
            m < n,
            m <= n,
            m > n,
            m >= n,
            n == 0 ? "div(" + m + ", 0)" : Integer.toString(m / n),
            n == 0 ? "mod(" + m + ", 0)" : Integer.toString(m % n));
    assertThat(run(INTEGERS, queries.toString()))
        .isEqualTo(io.vavr.collection.List.ofAll(expected).mkString(" | "));
  }

  @Test
  void integersAndTruthValues() {
    check(
        module(
            """
            import global int; end
            operators global f(@) : (int) int; kind(@) : (int) int; end
            rules for int n : builtinInt; m : int; global
              [] kind(-1) => 2 end  [] kind(n) => 1 end  [] kind(m) => 0 end
            end
            """),
        """
        10 - 3 - 2 ==> 5
        7 * 3 / 2 ==> 7
        4294967296 * 4294967296 ==> 18446744073709551616
        1 + f(2) ==> plus(1, f(2))
        f(1) != f(1) ==> neq_int(f(1), f(1))
        not f(1) >= 2 ==> true
        kind(3) + 10 * kind(f(3)) + 100 * kind(0 - 1) ==> 201
        valueOf(2 + 3) ==> 5
        btoi(itob(7)) ==> 1
        false and true or true ==> false
        false < true ==> true
        `a` ==> 97
        """);
  }

  @Test
  void listsPairsAndTuples() {
    check(
        importing(
            "int list[int] list[list[int]] pair[int,bool] tuple[3,int,bool,list[int]] identity[int]"),
        """
        1, 2 . 3 nil @ 4 . nil ==> cons_int(1, cons_int(2, cons_int(3, cons_int(4, nil))))
        size(ccat(3 * 1 . 2 . nil)) ==> 6
        2-th elem(7 . 8 . nil) ==> 8
        [listExtract](elem(7 . 8 . nil)) ==> 7 | 8
        size_of_list[int]_list(nil . nil) ==> 1
        second([1, true]) ==> true
        3-th([1, true, 2 . nil]) ==> cons_int(2, nil)
        [identity](identity(4)) ==> 4
        """);
  }

  @Test
  void orderOccurrenceAndReplacement() {
    check(
        module(
            """
            import global bool cmp[t] occur[t,t] replace[t,t]; end
            operators global z : t; a : t; f(@) : (t) t; @ + @ : (t t) t (AC); end
            """),
        """
        z < a and f(z) < f(a) and f(a) >= a ==> true
        a + z == z + a ==> true
        occurs a + z in f(z + f(a) + a) ==> true
        occurs(a + a, f(z + a)) ==> false
        replace a by z in f(f(a)) ==> f(f(z))
        """);
  }

  @Test
  void strings() {
    check(
        importing("string"),
        """
        "a\\"b" + "\\n" ==> "a\\"b\\n"
        strlen("größe") ==> 5
        "abc"[1] ==> 98
        "abc"[1<-`x`] ==> "axc"
        substr("abcdef", 2, 9) ==> "cdef"
        strspn("aabc", "ab") ==> 3
        strcmp("a", "b") ==> -1
        string(65) + ident2string(word) ==> "Aword"
        "abc"[3] ==> "abc"[3]
        """);
  }

  @Test
  void filesOpenOnlyWhenAllowed(@TempDir Path folder) throws IOException {
    String file = Strings.quoted(folder.resolve("out.txt").toString());
    String text = "module m import global IO[list[int]] IO[string] list[int]; end end";
    assertThat(
            run(
                loaded(load(folder, LoadOptions.defaults(), "m.eln", text)),
                "open(" + file + ", \"w\")"))
        .contains("<query>:1:1: error", "--allow-io");
    assertThat(folder.resolve("out.txt")).doesNotExist();
    Executable script =
        loaded(load(folder, LoadOptions.defaults().withAllowIo(true), "m.eln", text));
    run(
        script,
        "writeln(open("
            + file
            + ", \"w\"), 1 . nil) end write(open("
            + file
            + ", \"a\"), \"end 2\")");
    assertThat(folder.resolve("out.txt")).hasContent("cons_int(1, nil)\nend 2");
    assertThat(
            run(
                script,
                "size(read(open("
                    + file
                    + ", \"r\"))) end iserr(open("
                    + file
                    + " + \"x\", \"r\"))"))
        .isEqualTo("1 | true");
  }

  @Test
  void dynamicTerms() {
    check(
        module(
            """
            import global Any any[box]; end
            sort box; end
            operators global box(@,@) : (int int) box; <@> : (box) box; end
            """),
        """
        explode((box)box(1, 2)) ==> cons_Any((int)1, cons_Any((int)2, nil))
        functor((box)<box(1, 2)>) ==> <box>
        implode(box(int,int), (int)3 . (int)4 . nil) ==> (box)box(3, 4)
        implode(functor((int)7), explode((int)7)) ==> (int)7
        """);
  }

  private static Executable logic(Path folder, String imports) throws IOException {
    String description =
        """
        LPL m description
          specification description
            part Vars of sort list[identifier] import sigSyntax
            part Ops of sort list[pair[identifier,int]] import sigSyntax
            part Preds of sort list[pair[identifier,int]] import sigSyntax
          end
          %s
        end
        """;
    return loaded(
        load(
            folder,
            LoadOptions.defaults().withSpecification(folder.resolve("s.spc")),
            "m.lgi",
            description.formatted(imports),
            "s.spc",
            "specification s Vars x y t Ops a:0 g:1 f:2 I:3 Preds p:1 q:0 end of specification"));
  }

  @Test
  void firstOrderTerms(@TempDir Path folder) throws IOException {
    String imports =
        " import termCommons[Ops,Vars] applySubstOn[Ops,Vars,term] int list[int] list[variable] ";
    check(
        logic(folder, "query of sort term result of sort term" + imports + "start with () query"),
        """
        f(,a(),g(t,)) ==> f(a, g(t))
        f(a, g(x)) at 2 . 1 . nil ==> x
        I(a, g(x), y)[a] at 2 . 1 . nil ==> I(a, g(a), y)
        apply(x -> g(y) o y -> a, f(x, y)) ==> f(g(a), a)
        apply(rename_subst(varlist_Vars, varnum_Vars), f(x, t)) ==> f(var(3), var(5))
        """);
    check(
        logic(
            folder,
            "query of sort term result of sort list[int]"
                + imports
                + "start with (chooseOccurence) nvocc(query)"),
        "f(g(x), a) ==> nil | cons_int(1, nil) | cons_int(2, nil)\n");
  }

  @Test
  void unificationAndMatching(@TempDir Path folder) throws IOException {
    check(
        logic(
            folder,
            """
            query of sort eqSystem result of sort eqSystem
            import syntacticUnification[Ops,Vars] eqSystem[Ops,Vars] int start with () query
            """),
        """
        [unify](f(x, g(y)) = f(y, g(a))) ==> (x = a & y = a)
        [unify](x = g(x)) ==> false
        [unifys](true & g(x) = a) ==> none
        [match](f(x, x) = f(y, y)) ==> x = y
        [matchs](true & f(x, x) = f(y, a)) ==> none
        [delete_new_variables](x = a & var(1) = a) ==> x = a
        """);
  }

  @Test
  void hornClauses(@TempDir Path folder) throws IOException {
    check(
        logic(
            folder,
            """
            query of sort list[pair[atom,list[atom]]] result of sort int
            import atomP[Ops,Vars,Preds] hornClauseSyntax[Ops,Vars] count start with () count(query)
            """
                .replace("count start", writeCount(folder) + " start")),
        "p(a). p(g(x)) :- p(x), q. q :- p(y). ==> 3\n");
  }

  private static String writeCount(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("count.eln"),
        """
        module count import int list[atom] pair[atom,list[atom]] list[pair[atom,list[atom]]]; end
        operators global count(@) : (list[pair[atom,list[atom]]]) int; end
        rules for int h : atom; b : list[atom]; l : list[pair[atom,list[atom]]]; global
          [] count(nil) => 0 end  [] count([h, b] . l) => size(b) + count(l) end
        end end
        """);
    return "count";
  }
}

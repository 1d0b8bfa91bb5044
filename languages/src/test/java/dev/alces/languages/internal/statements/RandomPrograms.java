package dev.alces.languages.internal.statements;

import dev.alces.kernel.RunOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Well-formed programs that misuse every function, form and macro of their language. */
final class RandomPrograms {
  private static final String[] WOLFRAM_ATOMS =
      ("0;1;2;3;-1;-2;1/2;-7/3;0.;1.5;-2.5;1.`30;0`20;1.*^308;2^70;-2^63;2^31-1;a;b;f;x;x_;y__;z___;_Integer;x_.;"
              + "x_:1;#;##;#0;#2;{};{1};{{}};{1,2,3};{{1,2},{3}};{x,2};{x,1,3};{x=1};{-1};\"s\";True;False;Null;All;"
              + "Infinity;-Infinity;Pi;E;a+b;2 a;a^2;Sqrt[2];List;Plus;Flat;Orderless;HoldAll;Heads->True;(1;;2);%")
          .split("(?<!;);(?!;)", -1);

  private static final String[] WOLFRAM_FORMS = {
    "(@=@)", "(f[@]:=@)", "(f[@,@]=@)", "(@->@)", "(@:>@)", "(@/.@:>@)", "(@&)[@]", "(@/;@)",
        "(@|@)", "{@,@}",
    "f[@]", "f[@,@]", "(@+@)", "(@*@)", "(@^@)", "(@)[@]", "(@)[[@]]", "(x:@)", "MatchQ[@,@]",
        "(@;@)"
  };

  private static final String[] ENDYMION_ATOMS =
      "0 1 2 (-1) (1/2) (2^70) a b f m x y dot gensym true false expop _undef_ \"s\" \"hash\" \":=\" \"+\" \"let\" % [] [x] [x,y] #vector(1,2) nbargs() arg(1) splice(x) splice(y) ?\"+\" ?\"[\" ?\"if\""
          .split(" ", -1);

  private static final String[] ENDYMION_FORMS = {
    "(@:=@)",
    "(f(x):=@)",
    "(@::=@)",
    "(m(x,[y])::=buildq(@))",
    "(m(x,[y])::=buildq(@=@,@))",
    "(m([x])::=local_macro(k(y)::=buildq(@),buildq([expand,x]=k(@),@)))",
    "(m(x)::=if x==@ then buildq(@) else buildq(@))",
    "m(@)",
    "m(@,@)",
    "f(@)",
    "(@+@)",
    "(@*@)",
    "(@/@)",
    "(@^@)",
    "(@=@)",
    "(@< @)",
    "[@,@]",
    "<<@,@>>",
    "(@)[@]",
    "(@)(@)",
    "(@++)",
    "(if @ then @ else @)",
    "let([@=@],@)",
    "lambda([x],@)",
    "block(a,@,return(a,@))",
    "tagbody(label(a),@)",
    "goto(a)",
    "symbol(@)(@,@)"
  };

  private static final List<String> ENDYMION_HEADS =
      List.of(
          ("addn muln addl car cdr need_length_equal need_length_greater array arrstore makearray test_array_element"
                  + " makeseq endofseq popseq funcall symbol print #vector #fib any every expand kill remember_lambda"
                  + " RETURN trace untrace trace_one let lambda nlambda block return tagbody label goto protect buildq"
                  + " errwna splice ?\"and\" ?\"not\" ?\"-\" ?\":=\" ?\"::=\" ?\"++\" ?\"if\"")
              .split(" ", -1));

  private static final List<String> WOLFRAM_HEADS = wolframHeads();

  private final Random random;
  private final boolean wolfram;

  private RandomPrograms(Random random, boolean wolfram) {
    this.random = random;
    this.wolfram = wolfram;
  }

  private static List<String> wolframHeads() {
    var names = new ArrayList<String>();
    Sessions.load("wl", "").start(RunOptions.defaults()).names().forEach(names::add);
    Collections.sort(names);
    return names;
  }

  static String of(String language, Random random) {
    var programs = new RandomPrograms(random, language.equals("wl"));
    var text = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      text.append(programs.form(1 + random.nextInt(3))).append(programs.wolfram ? "\n" : ";\n");
    }
    return text.toString();
  }

  private String form(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      String atom = pick(wolfram ? WOLFRAM_ATOMS : ENDYMION_ATOMS);
      return wolfram ? "(" + atom + ")" : atom;
    }
    List<String> heads = wolfram ? WOLFRAM_HEADS : ENDYMION_HEADS;
    String arguments = String.join(",", Collections.nCopies((2 + random.nextInt(13)) / 4, "@"));
    String shape =
        random.nextBoolean()
            ? pick(wolfram ? WOLFRAM_FORMS : ENDYMION_FORMS)
            : heads.get(random.nextInt(heads.size()))
                + (wolfram ? "[" + arguments + "]" : "(" + arguments + ")");
    var text = new StringBuilder();
    shape.chars().forEach(c -> text.append(c == '@' ? form(depth - 1) : Character.toString(c)));
    return text.toString();
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}

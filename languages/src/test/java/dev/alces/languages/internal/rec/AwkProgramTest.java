package dev.alces.languages.internal.rec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AwkProgramTest {
  @Test
  void functionsLeaveTheActionAndNoLineMoves() {
    assertThat(AwkProgram.of("n = 1\n  function f(x) {\n if (x) { print x } }\nf(n)\n"))
        .isEqualTo("BEGIN {n = 1\n  } function f(x) {\n if (x) { print x } } BEGIN {\nf(n)\n}\n");
  }

  @Test
  void bracesInStringsCommentsAndPatternsDoNotCount() {
    String function = "function f(x) { print \"\\\"}\" # }\n if (x ~ /}/) return x / 2 }";
    assertThat(AwkProgram.of(function + "\nfunctions = 1\n"))
        .isEqualTo("BEGIN {} " + function + " BEGIN {\nfunctions = 1\n}\n");
  }
}

package dev.alces.languages.internal.rec;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The declarations of all files of a program. Sorts and operators are common to the files, whatever
 * their order; variables belong to one.
 *
 * <pre>
 * declarations = ["SORTS" {name}] ["CONS" {operator}] ["OPNS" {operator}] ["VARS" {variables}]
 * operator     = name ":" {sort} "->" sort
 * variables    = name {name} ":" sort
 * </pre>
 */
final class RecDeclarations {
  private record Operator(List<Sort> arguments, Sort result, Span at) {}

  private final Faults faults;
  private final Signature.Builder signature = Signature.builder();
  private final Set<String> sorts = new LinkedHashSet<>();
  private final Map<String, Sort> used = new HashMap<>();
  private final Map<String, Operator> operators = new HashMap<>();

  /** The first use of each sort that had not been declared by then. */
  private final Map<String, Span> awaited = new LinkedHashMap<>();

  RecDeclarations(Faults faults) {
    this.faults = faults;
  }

  /** Reads the declarations of a file, and gives its variables. */
  Map<String, Variable> read(RecScanner in) {
    if (in.take("SORTS")) {
      while (in.inSection()) {
        sorts.add(in.word("the name of a sort"));
      }
    }
    for (String section : List.of("CONS", "OPNS")) {
      if (in.take(section)) {
        while (in.inSection()) {
          operator(in);
        }
      }
    }
    var variables = new HashMap<String, Variable>();
    if (in.take("VARS")) {
      var places = new HashMap<String, Span>();
      while (in.inSection()) {
        variables(in, variables, places);
      }
    }
    return variables;
  }

  /** The signature, once every file has been read. */
  Signature signature() {
    for (Map.Entry<String, Span> use : awaited.entrySet()) {
      String sort = use.getKey();
      if (!sorts.contains(sort)) {
        faults.add(
            use.getValue(),
            "the sort " + sort + " is not declared",
            Advice.correct(sort, sorts, "list it under SORTS, or import the file that does"));
      }
    }
    return signature.build();
  }

  private void operator(RecScanner in) {
    String form = "declare an operator as name : Sort Sort -> Sort";
    int start = in.position();
    String name = in.word("the name of an operator");
    Span at = in.from(start);
    in.refuseMisspeltKeyword(name, start);
    in.expect(":", form);
    var arguments = new ArrayList<Sort>();
    while (in.atWord() && !in.atNewLine()) {
      arguments.add(sort(in));
    }
    in.expect("->", form);
    var operator = new Operator(List.ofAll(arguments), sort(in), at);
    Operator first = operators.putIfAbsent(name, operator);
    if (first == null) {
      signature.declare(Symbol.of(name), arguments, operator.result());
    } else if (!first.arguments().equals(operator.arguments())
        || !first.result().equals(operator.result())) {
      faults.addClash(at, first.at(), name + " is declared twice, with different sorts");
    }
  }

  private void variables(RecScanner in, Map<String, Variable> variables, Map<String, Span> places) {
    var names = new LinkedHashMap<String, Span>();
    do {
      int start = in.position();
      String name = in.word("the name of a variable");
      if (names.isEmpty()) {
        in.refuseMisspeltKeyword(name, start);
      }
      names.put(name, in.from(start));
    } while (in.take(',') || (in.atWord() && in.inSection()));
    in.expect(":", "declare variables as X Y : Sort");
    Sort sort = sort(in);
    for (Map.Entry<String, Span> declared : names.entrySet()) {
      String name = declared.getKey();
      Span at = declared.getValue();
      Span first = places.putIfAbsent(name, at);
      Variable earlier = variables.putIfAbsent(name, Variable.of(name, sort));
      Operator operator = operators.get(name);
      if (first != null && earlier != null && !earlier.sort().contains(sort)) {
        faults.addClash(at, first, name + " is declared twice, with different sorts");
      } else if (operator != null && operator.at().source().equals(in.source())) {
        faults.addClash(at, operator.at(), name + " is both an operator and a variable");
      }
    }
  }

  private Sort sort(RecScanner in) {
    int start = in.position();
    if (!in.inSection()) {
      throw new Rejection(in.missing("a sort").withFix("end the declaration with a sort"));
    }
    String name = in.word("a sort");
    if (!sorts.contains(name)) {
      awaited.putIfAbsent(name, in.from(start));
    }
    Sort sort = used.get(name);
    if (sort == null) {
      sort = new Sort(name);
      used.put(name, sort);
    }
    return sort;
  }
}

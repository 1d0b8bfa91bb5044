package dev.alces.languages.internal.elan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A few operators of random syntax over two sorts, with slow and obvious ways to work on them. */
final class RandomSignature {
  private static final List<String> SORTS = List.of("s", "t");
  private static final List<String> WORDS =
      List.of("+", "*", "-", "!", ",", "|", "if", "a", "/", "1");

  /** An operator, whose syntax is a list of words and of sorts for its holes. */
  record Op(List<String> syntax, String sort, String attributes) {
    List<String> arguments() {
      return syntax.stream().filter(SORTS::contains).toList();
    }
  }

  /** A term. */
  record Tree(Op op, List<Tree> operands) {
    /** The tokens, with parentheses round each operand or round none. */
    List<String> tokens(boolean parenthesised) {
      var tokens = new ArrayList<String>();
      Iterator<Tree> rest = operands.iterator();
      for (String element : op.syntax()) {
        boolean wrapped = parenthesised && SORTS.contains(element) && op.syntax().size() > 1;
        tokens.addAll(wrapped ? List.of("(") : List.of());
        tokens.addAll(
            SORTS.contains(element) ? rest.next().tokens(parenthesised) : List.of(element));
        tokens.addAll(wrapped ? List.of(")") : List.of());
      }
      return tokens;
    }
  }

  final List<Op> ops = new ArrayList<>();
  private final Random random;

  RandomSignature(Random random, boolean withEmpty) {
    this.random = random;
    ops.add(new Op(List.of("a"), "s", ""));
    ops.add(new Op(List.of("b"), "t", ""));
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      String sort = sort();
      var syntax = new ArrayList<String>();
      if (random.nextInt(3) == 0) {
        syntax.addAll(List.of(sort, any(WORDS), sort));
      } else {
        for (int j = random.nextInt(5) + (withEmpty ? 0 : 1); j > 0; j--) {
          syntax.add(random.nextBoolean() ? sort() : any(WORDS));
        }
      }
      String attributes = any(List.of("", "assocLeft", "assocRight")) + " pri " + random.nextInt(4);
      ops.add(new Op(syntax, sort, attributes));
    }
  }

  private String sort() {
    return random.nextInt(4) == 0 ? "t" : "s";
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  ElanScript script() {
    var text = new StringBuilder("sort s t; end operators global\n");
    for (Op op : ops) {
      op.syntax()
          .forEach(element -> text.append(SORTS.contains(element) ? "@" : element).append(' '));
      text.append("Epsilon : (").append(String.join(" ", op.arguments())).append(") ");
      text.append(op.sort()).append(' ').append(op.attributes()).append(";\n");
    }
    return (ElanScript) Programs.module(text + "end");
  }

  Tree tree(String sort, int depth) {
    Op op =
        any(
            ops.stream()
                .filter(o -> o.sort().equals(sort) && (depth > 0 || o.arguments().isEmpty()))
                .toList());
    return new Tree(op, op.arguments().stream().map(inner -> tree(inner, depth - 1)).toList());
  }

  /** Whether the tokens are a term of sort s: the least table of spans that the operators close. */
  boolean derives(List<String> tokens) {
    int size = tokens.size();
    var spans = new boolean[SORTS.size()][size + 1][size + 1];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Op op : ops) {
        for (int start = 0; start <= size; start++) {
          Set<Integer> ends = Set.of(start);
          for (String element : op.syntax()) {
            var next = new HashSet<Integer>();
            for (int from : ends) {
              for (int to = from; to <= size; to++) {
                if (SORTS.contains(element)
                    ? spans[SORTS.indexOf(element)][from][to]
                    : to == from + 1 && tokens.get(from).equals(element)) {
                  next.add(to);
                }
              }
            }
            ends = next;
          }
          for (int end : ends) {
            changed |= !spans[SORTS.indexOf(op.sort())][start][end];
            spans[SORTS.indexOf(op.sort())][start][end] = true;
          }
        }
      }
    }
    return spans[0][0][size];
  }
}

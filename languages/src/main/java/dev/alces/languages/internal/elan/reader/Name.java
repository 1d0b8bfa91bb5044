package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.text.Limit;
import java.util.ArrayList;
import java.util.List;

/**
 * The name of a sort or of a module's instance, such as {@code pair[int,<bool>]}.
 *
 * @param head the part before the arguments
 * @param arguments each in its one canonical spelling
 */
record Name(String head, List<String> arguments, Span span) {

  static Name read(Tokens in, String what) {
    return read(in, what, 0);
  }

  private static Name read(Tokens in, String what, int depth) {
    Token first = in.peek();
    var arguments = new ArrayList<String>();
    String head;
    Limit.ELAN_NESTING.check(depth, first.span());
    if (in.accept("<")) {
      var from = new Sort(read(in, "a sort", depth + 1).text());
      Sort to = from;
      if (in.accept("-")) {
        in.expect(">");
        to = new Sort(read(in, "a sort", depth + 1).text());
      }
      in.expect(">");
      head = Sort.strategy(from, to).name();
    } else if (depth > 0 && first.kind() == Token.Kind.NUMBER) {
      head = in.next().text();
    } else {
      head = in.name(what).text();
      if (in.accept("[")) {
        do {
          // An empty range leaves its commas behind.
          if (!in.at(",") && !in.at("]")) {
            arguments.add(read(in, "a sort, a module or a number", depth + 1).text());
          }
        } while (in.accept(","));
        in.expect("]");
      }
    }
    var name = new Name(head, arguments, first.span());
    Limit.ELAN_NAME.check(name.text().length(), first.span());
    return name;
  }

  String text() {
    return arguments.isEmpty() ? head : head + "[" + String.join(",", arguments) + "]";
  }
}

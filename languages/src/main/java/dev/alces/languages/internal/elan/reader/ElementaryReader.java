package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.text.Typography;
import dev.alces.languages.internal.elan.text.Unsupported;
import dev.alces.languages.internal.elan.theory.Combinator;
import dev.alces.languages.internal.elan.theory.Descent;
import dev.alces.languages.internal.elan.theory.Reference;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.internal.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an elementary strategy. Its names are resolved later, so they may be declared later. */
final class ElementaryReader {
  private static final Set<String> DELIMITERS = Set.of("(", ")", ",", ";", ":", "|", "end");

  /** An open parenthesis, and what has been read since. */
  private static final class Group {
    final @Nullable Combinator combinator;

    final List<Term> arguments = new ArrayList<>();
    @Nullable Term sequence;

    Group(@Nullable Combinator combinator) {
      this.combinator = combinator;
    }
  }

  private final Context context;
  private final Tokens in;
  private final Sort subject;

  private ElementaryReader(Context context, Sort subject) {
    this.context = context;
    this.in = context.in();
    this.subject = subject;
  }

  static Term read(Context context, Sort subject) {
    Term strategy = new ElementaryReader(context, subject).strategy();
    for (Term part : Subterms.of(strategy)) {
      Reference use = Reference.in(part);
      if (use != null) {
        context.theory().add(use);
      }
    }
    return strategy;
  }

  private Term strategy() {
    var open = new ArrayDeque<Group>();
    open.push(new Group(null));
    while (true) {
      Span at = in.peek().span();
      String name = name();
      if (in.accept("(")) {
        open.push(new Group(name.isEmpty() ? null : combinator(name, at)));
        continue;
      }
      if (name.isEmpty()) {
        throw in.unexpected("a strategy");
      }
      Term step = leaf(name, at);
      while (true) {
        Group group = open.element();
        step = group.sequence == null ? step : Vocabulary.SEQUENCE.apply(group.sequence, step);
        if (in.accept(";")) {
          group.sequence = step;
          break;
        }
        if (in.at("|")) {
          throw Unsupported.of(
              in.peek().span(), "||", "the syntax of ELAN 1 and 2", "write a comma");
        }
        if (open.size() == 1) {
          return step;
        }
        Combinator combinator = group.combinator;
        boolean sorted = combinator != null && combinator.crossesSorts() && in.accept(":");
        group.arguments.add(sorted ? atSort(step, context.sort()) : step);
        group.sequence = null;
        if (combinator != null && combinator.isVariadic() && in.accept(",")) {
          break;
        }
        in.expect(")");
        step = close(open.pop());
      }
    }
  }

  /** The tokens up to the next delimiter, as in {@code first one} or {@code repeat*}. */
  private String name() {
    var name = new StringBuilder();
    while (!in.peek().isEnd() && !DELIMITERS.contains(in.peek().text())) {
      name.append(in.next().text());
    }
    return name.toString();
  }

  private Term leaf(String name, Span at) {
    if (name.equals("id") || name.equals("fail")) {
      return name.equals("id") ? Vocabulary.ID : Vocabulary.FAIL;
    }
    return Literal.of(
        new Reference(Reference.Kind.NAME, context.module(), name, subject, List.of(), at));
  }

  private static Combinator combinator(String name, Span at) {
    var names = new ArrayList<String>();
    for (Combinator combinator : Combinator.ALL) {
      if (combinator.name().replace(" ", "").equals(name)) {
        return combinator;
      }
      names.add(combinator.name());
    }
    Unsupported.refuse(name, at);
    if (name.startsWith("dontknow") || name.startsWith("dontcare")) {
      throw Unsupported.of(at, "dont", "the syntax of ELAN 1 and 2", "write dk or dc");
    }
    throw Rejection.of(
        at,
        name + " takes no arguments in an elementary strategy" + Typography.in(name),
        Spelling.advice(name, names, "use a defined strategy, between [ and ]"));
  }

  private static Term close(Group group) {
    if (group.combinator == null) {
      return group.arguments.get(0);
    }
    Symbol symbol = group.combinator.symbol();
    boolean byRule = symbol.equals(Vocabulary.FIRST) || symbol.equals(Vocabulary.DC);
    for (Term argument : group.arguments) {
      byRule &= Reference.in(argument) != null;
    }
    Term strategy = symbol.apply(group.arguments);
    return byRule ? Templates.BY_RULE.apply(strategy) : strategy;
  }

  /** The strategy with the names that have no sort of their own yet taken at another. */
  private Term atSort(Term strategy, Sort sort) {
    return new Descent<Sort>() {
      @Override
      protected Term leaf(Term leaf, Sort other) {
        Reference use = Reference.in(leaf);
        return use == null || !use.subject.equals(subject)
            ? leaf
            : Literal.of(new Reference(use.kind, use.scope, use.name, other, List.of(), use.span));
      }
    }.over(strategy, sort);
  }
}

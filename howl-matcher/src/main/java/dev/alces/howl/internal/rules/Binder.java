package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that a scoping construct binds: {@code With}, a named {@code Function}, a rule. */
public final class Binder {
  private Binder() {}

  /** Whether the first argument declares names, with or without initial values. */
  static boolean declares(Application term) {
    return switch (Terms.headName(term)) {
      case "With", "Module", "Let" -> term.arity() == 2;
      case "Function" -> term.arity() >= 2;
      default -> false;
    };
  }

  /** The name in {@code x}, {@code x = v} or {@code x := v}. */
  public static @Nullable Symbol declared(Term declaration) {
    Term name = initialised(declaration) ? ((Application) declaration).argument(0) : declaration;
    return name instanceof Symbol symbol ? symbol : null;
  }

  public static boolean initialised(Term declaration) {
    String head = Terms.headName(declaration);
    return (head.equals("Set") || head.equals("SetDelayed"))
        && ((Application) declaration).arity() == 2;
  }

  /** The names in the patterns of a rule or a definition; none for any other term. */
  static List<Symbol> patternNames(Application term) {
    int left =
        switch (Terms.headName(term)) {
          case "Rule", "RuleDelayed", "Set", "SetDelayed", "UpSet", "UpSetDelayed" -> 0;
          case "TagSet", "TagSetDelayed" -> 1;
          default -> -1;
        };
    if (left < 0 || term.arity() != left + 2 || !(term.argument(left) instanceof Application)) {
      return List.of();
    }
    var names = new ArrayList<Symbol>();
    for (Term part : Subterms.of(term.argument(left))) {
      Application named = Terms.as(part, Names.PATTERN, 2);
      if (named != null && named.argument(0) instanceof Symbol name) {
        names.add(name);
      }
    }
    return names;
  }
}

package dev.alces.howl.internal.pattern;

import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns one term into a {@link Prepared} pattern, from the leaves up and without recursion. */
final class Preparation {
  /** The argument of an application in which a pattern stands. */
  private record Place(Term head, int index, int arity) {}

  private final class Visit {
    final Term term;
    final Form form;
    final @Nullable Place place;

    /** The head under which a variable here takes several arguments. */
    final @Nullable Term flatHead;

    final boolean negated;
    final List<Term> parts;
    final List<Pattern> done = new ArrayList<>();

    Visit(Term term, @Nullable Place place, @Nullable Term flatHead, boolean negated) {
      this.term = term;
      this.form = formOf(term);
      this.place = place;
      this.flatHead = flatHead;
      this.negated = negated;
      this.parts = form.parts(term);
    }

    Visit enter(int index) {
      Term part = parts.get(index);
      if (form == Form.APPLICATION && index > 0) {
        Term head = parts.get(0);
        boolean flat = (theory.attributes(head) & Attributes.FLAT) != 0;
        return new Visit(
            part, new Place(head, index - 1, parts.size() - 1), flat ? head : null, negated);
      }
      return switch (form) {
        case APPLICATION -> new Visit(part, null, null, negated);
        case REPEATED, REPEATED_NULL -> new Visit(part, place, null, negated);
        case EXCEPT -> new Visit(part, place, null, negated || index == 0);
        default -> new Visit(part, place, flatHead, negated);
      };
    }
  }

  private final Theory theory;
  private final Map<Term, Integer> slots = new LinkedHashMap<>();
  private final BitSet runs = new BitSet();

  /** The names that occur outside every {@code Except}, and that a match can therefore bind. */
  private final BitSet bindable = new BitSet();

  private final List<Term> conditions = new ArrayList<>();

  Preparation(Theory theory) {
    this.theory = theory;
  }

  Prepared prepare(Term term) {
    numberNames(term);
    var visits = new ArrayDeque<Visit>();
    visits.push(new Visit(term, null, null, false));
    while (true) {
      theory.chore();
      Visit visit = visits.element();
      if (visit.done.size() < visit.parts.size()) {
        visits.push(visit.enter(visit.done.size()));
        continue;
      }
      Pattern pattern = build(visits.pop());
      if (visits.isEmpty()) {
        return new Prepared(pattern, List.copyOf(slots.keySet()), runs, conditions);
      }
      visits.element().done.add(pattern);
    }
  }

  private Form formOf(Term term) {
    return term instanceof Application && !theory.hasPatternForms()
        ? Form.APPLICATION
        : Form.of(term);
  }

  private void numberNames(Term term) {
    var visits = new ArrayDeque<Visit>();
    visits.push(new Visit(term, null, null, false));
    while (!visits.isEmpty()) {
      theory.chore();
      Visit visit = visits.pop();
      if (visit.form == Form.VARIABLE || visit.form == Form.PATTERN) {
        Term name = visit.term instanceof Application form ? form.argument(0) : visit.term;
        slots.putIfAbsent(name, slots.size());
        if (!visit.negated) {
          bindable.set(slot(name));
        }
      }
      for (int i = visit.parts.size() - 1; i >= 0; i--) {
        visits.push(visit.enter(i));
      }
    }
  }

  private int slot(Term name) {
    return slots.getOrDefault(name, Pattern.NO_NAME);
  }

  private Pattern build(Visit visit) {
    if (!(visit.term instanceof Application form)) {
      return visit.term instanceof Variable variable
          ? variable(variable, visit.flatHead)
          : new Pattern.Ground(visit.term, false);
    }
    List<Pattern> parts = visit.done;
    Term last = form.arity() == 0 ? null : form.argument(form.arity() - 1);
    return switch (visit.form) {
      case ATOM, VARIABLE, APPLICATION -> call(form, visit);
      case BLANK -> new Pattern.Blank(last, visit.flatHead);
      case BLANK_SEQUENCE -> blanks(last, 1);
      case BLANK_NULL_SEQUENCE -> blanks(last, 0);
      case PATTERN -> named(slot(form.argument(0)), parts.get(0));
      case CONDITION -> condition(parts.get(0), form.argument(1), visit.negated);
      case PATTERN_TEST -> tested(parts.get(0), form.argument(1));
      case ALTERNATIVES -> new Pattern.Alternatives(parts.toArray(new Pattern[0]));
      case EXCEPT -> except(parts, visit.negated);
      case REPEATED, REPEATED_NULL -> {
        int[] counts =
            Objects.requireNonNull(Form.counts(form, visit.form == Form.REPEATED ? 1 : 0));
        yield new Pattern.Repeated(parts.get(0), counts[0], counts[1]);
      }
      case PATTERN_SEQUENCE -> series(parts, null);
      case OPTIONAL -> optional(parts.get(0), form.arity() == 2 ? last : null, visit.place);
      case HOLD_PATTERN -> parts.get(0);
      case VERBATIM -> new Pattern.Ground(form.argument(0), false);
      case LONGEST, SHORTEST -> new Pattern.Extreme(parts.get(0), visit.form == Form.LONGEST);
    };
  }

  private Pattern variable(Variable variable, @Nullable Term flatHead) {
    if (variable.isSequence()) {
      return named(slot(variable), blanks(null, 0));
    }
    var blank = new Pattern.Blank(null, flatHead);
    blank.variable = !Extension.isRemainder(variable);
    return named(slot(variable), blank);
  }

  private static Pattern blanks(@Nullable Term type, int least) {
    return new Pattern.Repeated(new Pattern.Blank(type, null), least, Pattern.MANY);
  }

  private Pattern named(int slot, Pattern body) {
    if (!body.single) {
      runs.set(slot);
    }
    return new Pattern.Named(slot, body);
  }

  private Pattern condition(Pattern body, Term test, boolean negated) {
    var reads = new BitSet();
    for (Term part : Subterms.of(test)) {
      int slot = slot(part instanceof Application call ? call.head() : part);
      if (slot != Pattern.NO_NAME) {
        reads.set(slot);
      }
    }
    conditions.add(test);
    return new Pattern.Condition(body, conditions.size() - 1, reads, awaited(reads, negated));
  }

  private Pattern except(List<Pattern> parts, boolean negated) {
    Pattern body = parts.size() == 2 ? parts.get(1) : new Pattern.Blank(null, null);
    return new Pattern.Except(parts.get(0), body, awaited(parts.get(0).names, negated));
  }

  /** Inside an {@code Except} nothing waits, since the {@code Except} has waited for it. */
  private BitSet awaited(BitSet reads, boolean negated) {
    var needs = new BitSet();
    if (!negated) {
      needs.or(reads);
      needs.and(bindable);
    }
    return needs;
  }

  /** {@code (x : p ..) ? t = x : (p ? t) ..}, which stops at the first term that fails. */
  private Pattern tested(Pattern body, Term function) {
    boolean onlyAtoms = theory.holdsOnlyForAtoms(function);
    Pattern.Repeated blanks = body.asBlankSequence();
    if (blanks == null) {
      return new Pattern.Tested(body, function, onlyAtoms);
    }
    var each = new Pattern.Tested(blanks.body, function, onlyAtoms);
    var run = new Pattern.Repeated(each, blanks.least, blanks.most);
    return body instanceof Pattern.Named ? named(body.name, run) : run;
  }

  /** An argument that has no default must be present. */
  private Pattern optional(Pattern body, @Nullable Term stated, @Nullable Place place) {
    Term fallback =
        stated != null || place == null
            ? stated
            : theory.defaultValue(place.head(), place.index(), place.arity());
    return fallback == null ? body : new Pattern.Omissible(body, fallback);
  }

  private Pattern call(Application form, Visit visit) {
    Pattern operator = visit.done.get(0);
    int attributes = theory.attributes(form.head());
    Term flatHead = (attributes & Attributes.FLAT) != 0 ? form.head() : null;
    Pattern.Series arguments = series(visit.done.subList(1, visit.done.size()), flatHead);
    if (operator instanceof Pattern.Ground head && !head.term.equals(visit.flatHead)) {
      boolean equational = head.equational || (attributes & Attributes.EQUATIONAL) != 0;
      var terms = new ArrayList<Term>();
      for (Pattern item : arguments.items) {
        if (item instanceof Pattern.Ground ground) {
          terms.add(ground.term);
          equational |= ground.equational;
        }
      }
      // A held argument may be spelt in any way, even in a term that is known to be canonical.
      boolean respelt = equational && (attributes & Attributes.HOLDING) != 0;
      if (terms.size() == arguments.items.length && !respelt) {
        return new Pattern.Ground(theory.apply(head.term, terms.toArray(new Term[0])), equational);
      }
    }
    return new Pattern.Call(operator, arguments, attributes, visit.flatHead);
  }

  /** The parts, with inner series and applications of the Flat head spliced in. */
  private static Pattern.Series series(List<Pattern> parts, @Nullable Term flatHead) {
    var items = new ArrayList<Pattern>();
    for (Pattern part : parts) {
      if (part instanceof Pattern.Series inner) {
        Collections.addAll(items, inner.items);
      } else if (part instanceof Pattern.Call call && call.variable && flatHead != null) {
        Collections.addAll(items, call.arguments.items);
      } else {
        items.add(part);
      }
    }
    return new Pattern.Series(items.toArray(new Pattern[0]));
  }
}

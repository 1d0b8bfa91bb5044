package dev.alces.languages;

import dev.alces.kernel.Observer;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Step;
import dev.alces.languages.internal.text.RuleText;
import io.vavr.collection.List;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Counts how often each rule is applied. Rules that come from one place in the text count as one,
 * and rules that have no place are left out. A profile serves one run at a time.
 *
 * <pre>{@code
 * Profile profile = Profile.empty();
 * sieve.program().run(RunOptions.defaults().withObserver(profile)).normalize(query);
 * Rule busiest = profile.entries().head().rule();
 * }</pre>
 */
public final class Profile implements Observer {
  /** A rule and how often it was applied. Immutable. */
  public static final class Entry {
    private final Rule rule;
    private final long steps;

    private Entry(Rule rule, long steps) {
      this.rule = rule;
      this.steps = steps;
    }

    /** The rule, which has a span. */
    public Rule rule() {
      return rule;
    }

    /** How often it was applied: at least once. */
    public long steps() {
      return steps;
    }

    @Override
    public String toString() {
      return steps + " " + rule;
    }
  }

  private static final class Count {
    final Rule rule;
    long steps;

    Count(Rule rule) {
      this.rule = rule;
    }
  }

  private final Map<Span, Count> counts = new LinkedHashMap<>();

  private Profile() {}

  /** A new profile, which has counted nothing yet. */
  public static Profile empty() {
    return new Profile();
  }

  @Override
  public void step(Step step) {
    Span place = step.rule().span().getOrNull();
    if (place != null) {
      Count count = counts.get(place);
      if (count == null) {
        count = new Count(step.rule());
        counts.put(place, count);
      }
      count.steps++;
    }
  }

  @Override
  public int detail() {
    return 0;
  }

  /** The rules that were applied so far: the busiest first, and equals in order of first use. */
  public List<Entry> entries() {
    return List.ofAll(counts.values())
        .map(count -> new Entry(count.rule, count.steps))
        .sorted(Comparator.comparingLong(Entry::steps).reversed());
  }

  /** The entries as a table for a person: steps, share, place and text of each rule. */
  @Override
  public String toString() {
    List<Entry> entries = entries();
    long total = entries.foldLeft(0L, (sum, entry) -> sum + entry.steps());
    int width = Math.max("steps".length(), Long.toString(total).length());
    var text = new StringBuilder(right("steps", width)).append("   share  rule");
    for (Entry entry : entries) {
      long permille = Math.round(1000.0 * entry.steps() / total);
      Span place = entry.rule().span().get();
      text.append('\n').append(right(Long.toString(entry.steps()), width));
      text.append(right(permille / 10 + "." + permille % 10 + "%", 8));
      text.append("  ").append(RuleText.line(place)).append(": ").append(RuleText.written(place));
    }
    text.append('\n').append(right(Long.toString(total), width));
    return text.append("          in all").toString();
  }

  private static String right(String text, int width) {
    return " ".repeat(width - text.length()) + text;
  }
}

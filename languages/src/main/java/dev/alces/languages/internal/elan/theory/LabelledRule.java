package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.mixfix.Element;
import java.util.List;

/** A rule that only a strategy applies. Two are equal only if they are one. */
public final class LabelledRule {
  /**
   * A label, which stands for all the visible rules that have it.
   *
   * @param name its tokens
   * @param subject the sort that its rules rewrite
   */
  public record Label(List<Element> name, Sort subject, List<Sort> parameters) {
    public String text() {
      return Theory.joined(name);
    }
  }

  public final Label label;
  public final String name;

  /** The rule, with {@link Templates} in it. */
  public final Rule template;

  /** The sorts of the left side's variables, in order of first occurrence. */
  public final List<Sort> variables;

  private final ElanModule module;
  private final boolean global;

  public LabelledRule(
      Label label, Rule template, List<Sort> variables, ElanModule module, boolean global) {
    this.label = label;
    this.name = label.text();
    this.template = template;
    this.variables = variables;
    this.module = module;
    this.global = global;
  }

  boolean isVisibleFrom(ElanModule scope) {
    return scope.sees(module, global);
  }
}

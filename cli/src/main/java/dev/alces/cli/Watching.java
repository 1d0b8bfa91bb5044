package dev.alces.cli;

import dev.alces.kernel.Observer;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Step;
import dev.alces.languages.Profile;
import dev.alces.languages.Script;
import dev.alces.languages.Trace;
import org.jspecify.annotations.Nullable;

/** The trace and the profile of a run. Either may be switched on and off between queries. */
final class Watching implements Observer {
  static final Flag TRACE = new Flag("--trace", "", "show each step on standard error");
  static final Flag PROFILE =
      new Flag("--profile", "", "show the steps of each rule on standard error");

  private final Console console;
  private @Nullable Trace trace;
  private @Nullable Profile profile;

  Watching(Console console) {
    this.console = console;
  }

  /** Starts to watch in these ways, from the first step. */
  void begin(Script script, boolean traces, boolean profiles) {
    trace = traces ? Trace.of(script, console::remark) : null;
    profile = profiles ? Profile.empty() : null;
    console.holdLines(traces);
  }

  /** Shows the profile, and stops watching. */
  void end() {
    console.holdLines(false);
    if (profile != null) {
      console.remark(profile.toString());
    }
    trace = null;
    profile = null;
  }

  /** The options, with this observer if it has anything to do. */
  RunOptions observing(RunOptions options) {
    return trace == null && profile == null ? options : options.withObserver(this);
  }

  @Override
  public void step(Step step) {
    if (profile != null) {
      profile.step(step);
    }
    if (trace != null) {
      trace.step(step);
    }
  }

  @Override
  public int detail() {
    return trace == null ? 0 : trace.detail();
  }
}

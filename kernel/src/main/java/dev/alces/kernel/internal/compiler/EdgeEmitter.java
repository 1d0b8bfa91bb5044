package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Word;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the choice among a test's edges: comparisons where they are few, or else a switch. */
final class EdgeEmitter {
  private static final int FEW = 4;

  private final Lexicon lexicon;
  private final Body body;
  private final MethodVisitor out;
  private final State state;
  private final Function<State, org.objectweb.asm.Label> blocks;

  EdgeEmitter(
      Lexicon lexicon, Body body, State state, Function<State, org.objectweb.asm.Label> blocks) {
    this.lexicon = lexicon;
    this.body = body;
    this.out = body.out;
    this.state = state;
    this.blocks = blocks;
  }

  /** Falls through if no edge fits. */
  void emit() {
    List<Label> labels = state.edges().labels();
    List<State> targets = state.edges().targets();
    SortedMap<Integer, State> byTag = new TreeMap<>();
    SortedMap<Integer, State> byNumber = new TreeMap<>();
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      if (label.kind == Label.Kind.FUNCTOR) {
        byTag.put(label.functor().tag, targets.get(i));
      } else if (isSmall(label)) {
        byNumber.put(Label.smallValue(label.value()), targets.get(i));
      }
    }
    if (byTag.size() > FEW) {
      loadFunctor();
      out.visitFieldInsn(Opcodes.GETFIELD, Jvm.FUNCTOR, "tag", "I");
      emitSwitch(byTag);
    }
    if (byNumber.size() > FEW) {
      body.load(state.slot);
      Jvm.callStatic(out, Jvm.LABEL, "smallValue", "(" + Jvm.A_NODE + ")I");
      emitSwitch(byNumber);
    }
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      int alike =
          label.kind == Label.Kind.FUNCTOR ? byTag.size() : isSmall(label) ? byNumber.size() : 0;
      if (alike <= FEW) {
        emitComparison(label, blocks.apply(targets.get(i)));
      }
    }
  }

  private static boolean isSmall(Label label) {
    return label.kind == Label.Kind.VALUE && Label.smallValue(label.value()) != Label.NOT_SMALL;
  }

  /** HotSpot turns a lookup switch with dense keys into a jump table by itself. */
  private void emitSwitch(SortedMap<Integer, State> cases) {
    int[] keys = new int[cases.size()];
    var targets = new org.objectweb.asm.Label[cases.size()];
    int i = 0;
    for (var entry : cases.entrySet()) {
      keys[i] = entry.getKey();
      targets[i++] = blocks.apply(entry.getValue());
    }
    var rest = new org.objectweb.asm.Label();
    out.visitLookupSwitchInsn(rest, keys, targets);
    body.place(rest, state.scope + state.prelude.length);
  }

  private void emitComparison(Label label, org.objectweb.asm.Label target) {
    switch (label.kind) {
      case FUNCTOR -> {
        Functor functor = label.functor();
        if (functor.arity == Functor.BARE) {
          body.load(state.slot);
          body.file.push(out, lexicon.entry(functor).constant, Jvm.TERM);
        } else {
          loadFunctor();
          body.file.push(out, functor, Jvm.FUNCTOR);
        }
        out.visitJumpInsn(Opcodes.IF_ACMPEQ, target);
      }
      case VALUE -> {
        body.load(state.slot);
        if (label.value() instanceof Word word) {
          out.visitLdcInsn(word.word);
          jumpIf("isWord", "J", target);
        } else {
          body.file.push(out, label.value(), Jvm.TERM);
          jumpIf("isValue", Jvm.descriptor(Jvm.TERM), target);
        }
      }
      case NONZERO -> jumpIfSubject("isNonzero", target);
      case INTEGER -> jumpIfSubject("isInteger", target);
      case ATOM -> jumpIfSubject("isAtom", target);
      case LITERAL -> jumpIfSubject("isLiteral", target);
      case ANY -> out.visitJumpInsn(Opcodes.GOTO, target);
    }
  }

  private void loadFunctor() {
    body.load(state.slot);
    Jvm.callStatic(out, Jvm.FUNCTOR, "of", "(" + Jvm.A_NODE + ")" + Jvm.A_FUNCTOR);
  }

  private void jumpIfSubject(String predicate, org.objectweb.asm.Label target) {
    body.load(state.slot);
    jumpIf(predicate, "", target);
  }

  private void jumpIf(String predicate, String moreParameters, org.objectweb.asm.Label target) {
    Jvm.callStatic(out, Jvm.LABEL, predicate, "(" + Jvm.A_NODE + moreParameters + ")Z");
    out.visitJumpInsn(Opcodes.IFNE, target);
  }
}

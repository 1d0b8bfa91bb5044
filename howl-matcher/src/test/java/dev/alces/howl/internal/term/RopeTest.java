package dev.alces.howl.internal.term;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RopeTest {
  @Property(seed = "1", tries = 60)
  void behavesAsAList(@ForAll long seed) {
    var random = new Random(seed);
    Rope rope = Rope.EMPTY;
    List<Term> list = new ArrayList<>();
    for (int step = 0; step < 200; step++) {
      Term term = Numeral.of(random.nextInt(200));
      int at = random.nextInt(list.size() + 1);
      int kind = random.nextInt(12);
      if (kind == 0 && list.size() < 500) {
        rope = rope.concat(rope.slice(at / 2, at)).concat(rope);
        var old = List.copyOf(list);
        list.addAll(old.subList(at / 2, at));
        list.addAll(old);
      } else if (kind == 1) {
        rope = rope.slice(at / 4, list.size());
        list.subList(0, at / 4).clear();
      } else if (kind < 7 || at == list.size()) {
        rope = rope.insert(at, term);
        list.add(at, term);
      } else if (kind == 7) {
        rope = rope.with(at, term);
        list.set(at, term);
      } else {
        rope = rope.remove(at);
        list.remove(at);
      }
      assertThat(rope.toList()).isEqualTo(list);
      assertThat(rope.nextRepeat(0)).isEqualTo(nextRepeat(list, 0));
      assertThat(rope.nextRepeat(at)).isEqualTo(nextRepeat(list, at));
    }
  }

  @Property(seed = "4", tries = 12)
  void workAtTheFrontKeepsItAListAndInBalance(@ForAll long seed) {
    var random = new Random(seed);
    List<Term> list = new ArrayList<>(sorted(random, 600));
    Collections.shuffle(list, random);
    Rope rope = Rope.of(list);
    for (int step = 0; step < 3000; step++) {
      int at = random.nextInt(8) > 0 ? 0 : random.nextInt(list.size());
      if (random.nextInt(100) == 0) {
        int turn = random.nextBoolean() ? 0 : random.nextInt(list.size());
        rope = rope.slice(turn, list.size()).insert(0, list.get(at)).concat(rope.slice(0, turn));
        Term added = list.get(at);
        Collections.rotate(list, -turn);
        list.add(0, added);
      } else if (random.nextInt(10) < (step / 300 % 2 == 0 ? 8 : 2)) {
        list.add(at, Numeral.of(random.nextInt(400)));
        rope = rope.insert(at, list.get(at));
      } else {
        list.remove(at);
        rope = rope.remove(at);
      }
      assertThat(rope.nextRepeat(at)).isEqualTo(nextRepeat(list, at));
      assertThat(rope.height()).isLessThan(12);
    }
    assertThat(rope.toList()).isEqualTo(list);
  }

  private static int nextRepeat(List<Term> list, int from) {
    for (int i = from; i + 1 < list.size(); i++) {
      if (list.get(i).equals(list.get(i + 1))) {
        return i;
      }
    }
    return -1;
  }

  @Property(seed = "2", tries = 200)
  void aSumOfMultisetsIsSortedAndCanBeUndone(@ForAll long seed) {
    var random = new Random(seed);
    List<Term> a = sorted(random, random.nextInt(300));
    List<Term> b = sorted(random, random.nextInt(60));
    Rope sum = Multisets.sum(Rope.of(a), Rope.of(b), Terms::compare);
    var both = new ArrayList<>(a);
    both.addAll(b);
    Collections.sort(both);
    assertThat(sum.toList()).isEqualTo(both);
    assertThat(Multisets.difference(sum, Rope.of(b), Terms::compare).toList()).isEqualTo(a);
    assertThat(Multisets.difference(sum, Rope.of(Numeral.of(-1)), Terms::compare)).isNull();
  }

  @Property(seed = "3", tries = 300)
  void aSumKnowsItsRepeatsFromItsOperands(@ForAll long seed) {
    var random = new Random(seed);
    Rope sum = Rope.EMPTY;
    for (int i = 0; i < 4; i++) {
      Rope part =
          Rope.of(
              random
                  .ints(random.nextInt(50), 0, 4000)
                  .sorted()
                  .<Term>mapToObj(Numeral::of)
                  .toList());
      assertThat(part.nextRepeat(0)).isEqualTo(nextRepeat(part.toList(), 0));
      sum = Multisets.sum(sum, part, Terms::compare);
      assertThat(sum.nextRepeat(0)).isEqualTo(nextRepeat(sum.toList(), 0));
    }
  }

  private static List<Term> sorted(Random random, int size) {
    return random.ints(size, 0, 100).sorted().<Term>mapToObj(Numeral::of).toList();
  }
}

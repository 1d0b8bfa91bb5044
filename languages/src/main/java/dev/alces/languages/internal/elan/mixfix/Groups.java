package dev.alces.languages.internal.elan.mixfix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists by key, which only grow. It takes no lambda, which a short run would notice. */
public final class Groups<K, V> {
  private final Map<K, List<V>> lists = new LinkedHashMap<>();

  public void add(K key, V value) {
    List<V> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>(2);
      lists.put(key, list);
    }
    list.add(value);
  }

  /** The values of a key, in the order in which they were added. */
  public List<V> get(K key) {
    return lists.getOrDefault(key, List.of());
  }

  /** The lists, in the order in which they were begun. */
  public Collection<List<V>> all() {
    return lists.values();
  }
}

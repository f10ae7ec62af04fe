package org.leafsim.core.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A cache that forgets what was used longest ago. Thread-safe; a slow value holds up nobody who wants another. */
public final class RecentlyUsed<K, V> {
    private final int capacity;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    public RecentlyUsed(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Supplier<V> make) {
        synchronized (entries) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = make.get();
        synchronized (entries) {
            V first = entries.putIfAbsent(key, made);
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
            return first != null ? first : made;
        }
    }
}

package basil.runtime.host;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a run has made of the texts that it used last. Each kind of thing has a subclass, as the key of its part. */
public abstract class Recent<T> {
    private static final int MOST = 64;

    private final Map<String, T> byText = new LinkedHashMap<>(2 * MOST, 0.75f, true);

    protected Recent() {}

    protected abstract T make(String text);

    public final synchronized T get(String text) {
        T known = byText.get(text);
        if (known == null) {
            if (byText.size() == MOST) {
                byText.remove(byText.keySet().iterator().next());
            }
            known = make(text);
            byText.put(text, known);
        }
        return known;
    }
}

package org.leafsim;

import java.util.ArrayList;
import java.util.Locale;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;

/** A model's parameters that print as a table of their current values, by component. */
final class ParameterTable extends ArrayList<Parameter> {
    private static final long serialVersionUID = 1;

    private final String table;

    /** Those that have this word in their key, their meaning or their component's name. */
    ParameterTable(Model model, String word) {
        TextTable rows = new TextTable();
        rows.row("component", "key", "value", "unit", "meaning");
        String owner = "";
        for (String key : model.configuration.structure().parameters().keySet()) {
            Parameter one = model.parameter(key);
            String slot = model.configuration.structure().components().stream()
                    .filter(component -> component.parameters().containsKey(key))
                    .map(ComponentSpec::slot)
                    .findFirst()
                    .orElse("coupling");
            if ((key + " " + slot + " " + one.description())
                    .toLowerCase(Locale.ROOT)
                    .contains(word.toLowerCase(Locale.ROOT))) {
                add(one);
                rows.row(
                        slot.equals(owner) ? "" : slot,
                        key,
                        Numbers.rounded(model.get(key), 5),
                        one.unit(),
                        one.description());
                owner = slot;
            }
        }
        table = rows.toString();
    }

    @Override
    public String toString() {
        return table;
    }
}

package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;

/**
 * One line of a {@link ComponentSpec}, checked as far as it can be alone. As text it is {@code kind: a | b | c}, which is
 * part of the saved format.
 */
public final class Statement {
    /** What a statement can say, and the forms of its arguments. docs/extending.md explains each. */
    public enum Kind {
        SOURCE("source", Form.TEXT),
        ROLE("role", Form.TEXT),
        PARAMETER("parameter", Form.NAME, Form.NUMBER, Form.TEXT, Form.RANGE, Form.TEXT),
        DRIVER("driver", Form.NAME, Form.NUMBER, Form.TEXT, Form.RANGE, Form.TEXT),
        SLIP("slip", Form.NAME, Form.NUMBER, Form.NUMBER, Form.TEXT),
        BOUNDS("bounds", Form.NAME, Form.NUMBER, Form.NUMBER),
        FITTED("usuallyFitted", Form.NAMES, Form.TEXT),
        LINKED("linked", Form.NAME, Form.NAME, Form.NUMBER),
        APPROACH("approach", Form.NAME, Form.NUMBER, Form.NUMBER),
        ESTIMATE("estimate", Form.NAME, Form.FORMULA),
        NEEDED("needed", Form.NAME, Form.NAME, Form.TEXT),
        ALTERNATIVES("alternatives", Form.NAMES),
        STOCK("stock", Form.NAME, Form.FORMULA, Form.TEXT, Form.TEXT),
        LEVEL("level", Form.NAME, Form.FORMULA, Form.TEXT, Form.TEXT),
        INTAKE("intake", Form.NAME, Form.TEXT, Form.TEXT),
        TALLY("tally", Form.NAME, Form.TEXT, Form.TEXT),
        CAPACITY("capacity", Form.NAME, Form.FORMULA),
        FLOOR("floor", Form.NAME, Form.NUMBER),
        ERROR_SCALE("errorScale", Form.NAME, Form.FORMULA),
        OWN_START("ownStart", Form.NAME),
        REQUIRE("notNegative", Form.NAME, Form.TEXT),
        CONSERVE("conserve", Form.TEXT, Form.SUM, Form.TEXT),
        HELD("held", Form.NAMES),
        LET("let", Form.NAME, Form.FORMULA),
        DEFINE("define", Form.NAME, Form.FORMULA),
        FUNCTION("function", Form.SIGNATURE, Form.FORMULA),
        FLOW("flow", Form.NAME, Form.REACTION, Form.FORMULA, Form.TEXT),
        CHANGE("change", Form.NAME, Form.FORMULA),
        SCALE("scale", Form.NAMES, Form.FORMULA),
        OUTPUT("output", Form.NAME, Form.FORMULA, Form.TEXT, Form.TEXT);

        private final String word;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Form> forms;

        Kind(String word, Form... forms) {
            this.word = word;
            this.forms = List.of(forms);
        }
    }

    private enum Form {
        TEXT,
        NAME,
        NAMES,
        NUMBER,
        RANGE,
        FORMULA,
        SIGNATURE,
        SUM,
        REACTION
    }

    /** Two underscores mark the names that the assembly makes up. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z](_?[A-Za-z0-9])*");

    private static final Pattern SIGNATURE = Pattern.compile("\\w+ ?\\([\\w, ]+\\)");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[(), ]+");
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    private final Kind kind;
    private final List<String> arguments = new ArrayList<>();

    Statement(Kind kind, String... given) {
        this.kind = kind;
        if (given.length > kind.forms.size()) {
            throw new IllegalArgumentException(
                    kind.word + " takes " + kind.forms.size() + " parts, not " + given.length + ".");
        }
        for (int i = 0; i < kind.forms.size(); i++) {
            try {
                arguments.add(oneLine(i < given.length ? given[i] : ""));
                check(kind.forms.get(i), i);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException((i == 0 ? kind.word : title()) + ": " + e.getMessage(), e);
            }
        }
    }

    /** Reads what {@link #toString} writes. Texts at the end may be left out. */
    static Statement parse(String line) {
        String[] parts = line.split(":", 2);
        for (Kind kind : Kind.values()) {
            if (parts.length == 2 && kind.word.equals(parts[0].strip())) {
                return new Statement(kind, split(parts[1]));
            }
        }
        throw Suggestions.unknown(
                "statement",
                parts[0].strip(),
                Stream.of(Kind.values()).map(kind -> kind.word + ":").toList());
    }

    static String[] split(String text) {
        return Stream.of(BAR.split(text, -1))
                .map(part -> part.replace("\\|", "|"))
                .toArray(String[]::new);
    }

    static String join(List<String> parts) {
        return parts.stream()
                .map(part -> part.replace("|", "\\|"))
                .collect(Collectors.joining(" | "))
                .strip();
    }

    /** A text that fits a line of a saved file, and reads back from it as it was. */
    static String oneLine(String text) {
        Limits.check(text.length(), Limits.TEXT, "characters");
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    public Kind kind() {
        return kind;
    }

    public String text(int index) {
        return arguments.get(index);
    }

    /** The first argument, which most statements are about. */
    public String key() {
        return text(0);
    }

    public double number(int index) {
        return Numbers.parse(text(index));
    }

    /** The first argument as a list of names; for a function, its name and then its arguments. */
    public List<String> names() {
        return List.of(BETWEEN_NAMES.split(key()));
    }

    /** The names in its formula, apart from a function's own arguments. */
    Set<String> reads() {
        Set<String> read = new LinkedHashSet<>();
        int formula = kind.forms.indexOf(Form.FORMULA);
        if (formula >= 0) {
            FormulaParser.parse(text(formula), FormulaParser.Scope.any(read::add));
        }
        if (kind == Kind.FUNCTION) {
            names().forEach(read::remove);
        }
        return read;
    }

    Statement with(int index, String text) {
        String[] changed = arguments.toArray(String[]::new);
        changed[index] = text;
        return new Statement(kind, changed);
    }

    /** What an error calls it. */
    String title() {
        return kind.word + " " + key();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Statement that && kind == that.kind && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * kind.word.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
        return kind.word + ": " + join(arguments);
    }

    /** Also spells a number or a range in the one way that makes equal statements equal. */
    private void check(Form form, int index) {
        String text = text(index);
        switch (form) {
            case TEXT -> {}
            case NAME -> checkName(text);
            case NAMES -> checkNames();
            case NUMBER -> arguments.set(index, Numbers.exact(number(index)));
            case RANGE -> arguments.set(index, Range.parse(text).exact());
            case FORMULA -> FormulaParser.parse(text, FormulaParser.Scope.any(name -> {}));
            case SUM -> Flow.sum(text);
            case REACTION -> Flow.parse(text);
            case SIGNATURE -> {
                if (!SIGNATURE.matcher(text).matches()) {
                    throw new IllegalArgumentException("\"" + text + "\" is not a signature such as \"hill(x, n)\".");
                }
                checkNames();
            }
        }
    }

    private void checkNames() {
        if (names().isEmpty() || new HashSet<>(names()).size() < names().size()) {
            throw new IllegalArgumentException("\"" + key() + "\" must have one name or more, each once.");
        }
        names().forEach(Statement::checkName);
    }

    private static void checkName(String name) {
        if (name.length() > Limits.NAME || !NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" cannot be a name. Start with a letter, and use up to "
                    + Limits.NAME + " letters A to z, digits and single underscores between them.");
        }
    }
}

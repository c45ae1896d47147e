package org.noticedesk.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.StringJoiner;

/** The languages of the product. Files and JSON field names never depend on them. */
public enum Language {
    ENGLISH("en", "English"),
    FRENCH("fr", "Français"),
    SPANISH("es", "Español");

    private static volatile Language current =
            ofCode(Locale.getDefault(Locale.Category.DISPLAY).getLanguage()).orElse(ENGLISH);

    private final String code;
    private final String ownName;

    Language(String code, String ownName) {
        this.code = code;
        this.ownName = ownName;
    }

    public static Language current() {
        return current;
    }

    public static void use(Language language) {
        current = language;
    }

    public static Optional<Language> ofCode(String code) {
        for (Language language : values()) {
            if (language.code.equalsIgnoreCase(code)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    public String code() {
        return code;
    }

    public String ownName() {
        return ownName;
    }

    public Locale locale() {
        return Locale.forLanguageTag(code);
    }

    public boolean knows(String key) {
        return Bundles.find(this, key) != null;
    }

    /**
     * Fills {@code {0}} with an argument, and {@code {0|one|many}} with the form that fits a count. MessageFormat
     * would swallow French apostrophes and localise digits that must read as they do in the file.
     */
    public String render(Message message) {
        String pattern = Bundles.find(this, message.key());
        if (pattern == null) {
            throw new MissingResourceException(message.key(), Bundles.class.getName(), message.key());
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', done)) {
            int close = pattern.indexOf('}', open);
            String[] slot = pattern.substring(open + 1, close).split("\\|", -1);
            String argument = show(message.arguments().get(Integer.parseInt(slot[0])));
            text.append(pattern, done, open);
            text.append(slot.length == 1 ? argument : slot[isSingular(argument) ? 1 : 2]);
            done = close + 1;
        }
        return text.append(pattern, done, pattern.length()).toString();
    }

    private boolean isSingular(String count) {
        return count.equals("1") || (this == FRENCH && count.equals("0"));
    }

    private String show(Object argument) {
        if (argument instanceof Message message) {
            return render(message);
        }
        if (argument instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (argument instanceof Collection<?> items) {
            StringJoiner list = new StringJoiner(", ");
            for (Object item : items) {
                list.add(show(item));
            }
            return list.toString();
        }
        return argument.toString();
    }
}

package org.specwright.plot.draw;

/** Text for HTML and XML. */
public final class Markup {
    private Markup() {}

    /** Text that stays text in an element or a quoted attribute. What XML forbids becomes the replacement mark. */
    public static String escaped(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(isAllowed(letter) ? letter : 0xFFFD);
            }
        });
        return out.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter >= ' '
                ? Character.getType(letter) != Character.SURROGATE && letter != 0xFFFE && letter != 0xFFFF
                : letter == '\t' || letter == '\n' || letter == '\r';
    }
}

package dev.leaftags.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;
import org.unbescape.xml.XmlEscape;

/** Escapes text so that a parser of the page reads exactly that text again. */
public enum Markup {
    HTML,
    XML;

    private static final Pattern REFERENCE = Pattern.compile("&#?[A-Za-z0-9]+[;=]?");

    /** The characters that stand for themselves anywhere. A table, since every character of a page is looked up. */
    private static final boolean[] PLAIN = new boolean['~' + 1];

    static {
        for (char c = ' '; c < PLAIN.length; c++) {
            PLAIN[c] = "&<>\"'".indexOf(c) < 0;
        }
    }

    /** Escapes text for an element's body. */
    public String text(String text) {
        if (isPlain(text)) {
            return text;
        }
        String escaped = this == HTML ? HtmlEscape.escapeHtml4Xml(text) : XmlEscape.escapeXml10Minimal(text);
        // Parsers turn a literal carriage return into a line feed.
        return escaped.replace("\r", "&#13;");
    }

    /** Escapes text for an attribute value in either kind of quotes. */
    public String attribute(String text) {
        String escaped = text(text);
        // An XML parser turns white space in an attribute into spaces.
        return this == HTML ? escaped : escaped.replace("\n", "&#10;").replace("\t", "&#9;");
    }

    /** Escapes the body of a textarea, where an HTML parser drops the first newline. */
    public String textarea(String text) {
        return this == HTML && (text.startsWith("\n") || text.startsWith("\r")) ? "\n" + text(text) : text(text);
    }

    /** Reads an attribute value as it stands in a template, or as another processor left it. */
    public String unescape(String markup) {
        if (markup.indexOf('&') < 0) {
            return markup;
        }
        if (this == XML) {
            return XmlEscape.unescapeXml(markup);
        }
        return REFERENCE.matcher(markup).replaceAll(found -> Matcher.quoteReplacement(decode(found.group())));
    }

    /** In an attribute, a name counts only whole and not before an equals sign, so a URL's query stays as it is. */
    private static String decode(String reference) {
        String decoded = HtmlEscape.unescapeHtml(reference);
        boolean whole = !reference.endsWith("=") && decoded.codePointCount(0, decoded.length()) == 1;
        return whole || reference.charAt(1) == '#' ? decoded : reference;
    }

    /** Guards finished markup that Thymeleaf will process again: every inlined expression starts with a bracket. */
    public static String inert(String markup) {
        return markup.replace("[", "&#91;");
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= PLAIN.length || !PLAIN[c]) {
                return false;
            }
        }
        return true;
    }
}

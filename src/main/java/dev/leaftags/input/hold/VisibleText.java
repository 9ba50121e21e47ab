package dev.leaftags.input.hold;

import dev.leaftags.quote.Markup;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.attoparser.config.ParseConfiguration;
import org.attoparser.simple.AbstractSimpleMarkupHandler;
import org.attoparser.simple.ISimpleMarkupParser;
import org.attoparser.simple.SimpleMarkupParser;
import org.jspecify.annotations.Nullable;

/** Reads the words of a label off its markup, without its control and without what screen readers skip. */
public final class VisibleText extends AbstractSimpleMarkupHandler {
    private static final ISimpleMarkupParser PARSER = new SimpleMarkupParser(ParseConfiguration.htmlConfiguration());
    private static final Set<String> SILENT =
            Set.of("select", "textarea", "datalist", "script", "style", "template", "svg");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final StringBuilder text = new StringBuilder();

    /** How many open elements the parser is inside of, counted from the outermost silent one. */
    private int silentDepth;

    private VisibleText() {}

    public static String of(String markup) {
        String text = markup;
        if (markup.indexOf('<') >= 0) {
            VisibleText reader = new VisibleText();
            try {
                PARSER.parse(markup, reader);
            } catch (org.attoparser.ParseException brokenMarkup) {
                return "";
            }
            text = reader.text.toString();
        }
        return SPACE.matcher(Markup.HTML.unescape(text)).replaceAll(" ").strip();
    }

    @Override
    public void handleText(char[] buffer, int offset, int length, int line, int column) {
        if (silentDepth == 0) {
            text.append(buffer, offset, length);
        }
    }

    @Override
    public void handleStandaloneElement(
            String name, @Nullable Map<String, String> attributes, boolean minimized, int line, int column) {
        text.append(name.equalsIgnoreCase("br") ? " " : "");
    }

    @Override
    public void handleOpenElement(String name, @Nullable Map<String, String> attributes, int line, int column) {
        boolean hidden = attributes != null
                && (attributes.containsKey("hidden") || "true".equals(attributes.get("aria-hidden")));
        if (silentDepth > 0 || hidden || SILENT.contains(name.toLowerCase(Locale.ROOT))) {
            silentDepth++;
        }
    }

    @Override
    public void handleCloseElement(String name, int line, int column) {
        silentDepth = Math.max(0, silentDepth - 1);
    }

    @Override
    public void handleAutoCloseElement(String name, int line, int column) {
        handleCloseElement(name, line, column);
    }
}

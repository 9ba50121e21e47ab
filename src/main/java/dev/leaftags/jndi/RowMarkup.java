package dev.leaftags.jndi;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** A row that holds nothing but fixed markup and attributes of its entry, and so can be written without Thymeleaf. */
final class RowMarkup {
    /** The markup before, between and after the values. */
    private final String[] markup;

    private final List<String> attributes;

    private RowMarkup(List<String> markup, List<String> attributes) {
        this.markup = markup.toArray(String[]::new);
        this.attributes = attributes;
    }

    /** Returns null if anything in the row needs a processor. */
    static @Nullable RowMarkup read(IModel row, Directives<Jndi> loop) {
        List<String> markup = new ArrayList<>();
        List<String> attributes = new ArrayList<>();
        StringBuilder fixed = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            ITemplateEvent event = row.get(i);
            GetAttribute.Cell cell = event instanceof IProcessableElementTag tag ? cell(tag, loop) : null;
            if (cell != null) {
                markup.add(fixed + cell.start());
                attributes.add(cell.attribute());
                fixed = new StringBuilder(cell.end());
                i = endOf(row, i);
            } else if (isFixed(event)) {
                fixed.append(event);
            } else {
                return null;
            }
        }
        markup.add(fixed.toString());
        return new RowMarkup(markup, attributes);
    }

    private static GetAttribute.@Nullable Cell cell(IProcessableElementTag tag, Directives<Jndi> loop) {
        Vocabulary<Jndi> vocabulary = loop.vocabulary();
        return vocabulary.standsOn(tag)
                        && othersIgnore(tag, attribute -> vocabulary.identify(attribute) == Jndi.GET_ATTRIBUTE)
                ? GetAttribute.cell(vocabulary.read(loop.context(), tag))
                : null;
    }

    private static boolean isFixed(ITemplateEvent event) {
        // Every inlined expression starts with a bracket.
        return event instanceof IProcessableElementTag tag
                ? othersIgnore(tag, attribute -> false)
                : event instanceof ICloseElementTag
                        || (event instanceof IText text && text.getText().indexOf('[') < 0);
    }

    /** Returns whether no processor serves an element, except for some attributes of ours. */
    static boolean othersIgnore(IProcessableElementTag tag, Predicate<IAttribute> ours) {
        for (IAttribute attribute : tag.getAllAttributes()) {
            if (attribute.getAttributeDefinition().hasAssociatedProcessors() && !ours.test(attribute)) {
                return false;
            }
        }
        return !tag.getElementDefinition().hasAssociatedProcessors();
    }

    private static int endOf(IModel row, int start) {
        int end = start;
        for (int depth = row.get(start) instanceof IOpenElementTag ? 1 : 0; depth > 0; ) {
            ITemplateEvent event = row.get(++end);
            depth += event instanceof IOpenElementTag
                    ? 1
                    : event instanceof ICloseElementTag close && !close.isUnmatched() ? -1 : 0;
        }
        return end;
    }

    /** Returns the attributes that the row shows. */
    List<String> attributes() {
        return attributes;
    }

    /** Returns a row for each entry, with a gap between each two. */
    String write(List<Entry> entries, String gap, Markup escaping) {
        Row.Column[] columns = new Row.Column[attributes.size()];
        Arrays.setAll(columns, cell -> new Row.Column(attributes.get(cell)));
        StringBuilder out = new StringBuilder(entries.size() * 128);
        for (int i = 0; i < entries.size(); i++) {
            Row row = Row.of(entries.get(i));
            out.append(i == 0 ? "" : gap).append(markup[0]);
            for (int cell = 0; cell < columns.length; cell++) {
                out.append(escaping.text(Objects.toString(columns[cell].first(row), "")))
                        .append(markup[cell + 1]);
            }
        }
        return out.toString();
    }
}

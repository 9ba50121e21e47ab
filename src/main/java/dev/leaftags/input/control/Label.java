package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.link.LabelLink;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.CompanionNames;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.template.Tags;

/** {@code in:label}, on a label or on a legend. */
final class Label {
    private Label() {}

    static void render(PendingElement element) {
        EnclosingForm form = EnclosingForm.current(element.context());

        FieldAddress address = CompanionNames.find(element, form);
        if (!address.errors().isEmpty()) {
            element.addWords("class", Control.errorClass(element, null));
        }
        Standpoint at = form.standpoint(element);
        if (Tags.nameOf(element.tag()).equals("legend")) {
            if (at.hold != null) {
                at.form.noteLegend(address.name().name(), at.hold.expectLabel(element.tag()));
            }
            ElementWriter.keep(element);
            return;
        }
        LabelLink link = new LabelLink(
                at, element.directives(), address.name(), address.bean().binding());
        at.draft(link::decide)
                .keep(
                        () -> {
                            PendingElement label = element.copy();
                            label.set("for", link.target());
                            return label;
                        },
                        "for");
    }
}

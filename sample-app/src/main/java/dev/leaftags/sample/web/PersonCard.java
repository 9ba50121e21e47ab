package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import ezvcard.Ezvcard;
import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.parameter.TelephoneType;
import ezvcard.property.StructuredName;

/** Writes a person as a vCard. The library escapes newlines and separators. */
final class PersonCard {

    private PersonCard() {}

    static String write(Entry person, Mapping m, Links links) {
        VCard card = new VCard();
        card.setFormattedName(m.nameOf(person));
        StructuredName name = new StructuredName();
        name.setGiven(person.get("givenName"));
        name.setFamily(person.get("sn"));
        card.setStructuredName(name);
        person.all(m.of("title")).forEach(card::addTitle);
        person.all(m.of("mail")).forEach(card::addEmail);
        person.all(m.of("phone")).forEach(number -> card.addTelephoneNumber(number, TelephoneType.WORK));
        person.all(m.of("mobile")).forEach(number -> card.addTelephoneNumber(number, TelephoneType.CELL));
        person.all(m.of("about")).forEach(card::addNote);
        // Address books show a note, and hide a field that they do not know.
        m.further()
                .forEach((attribute, label) -> person.all(attribute)
                        .forEach(value -> card.addNote(label + ": " + asNote(links.shown(attribute, value), value))));
        return Ezvcard.write(card).version(VCardVersion.V3_0).prodId(false).go();
    }

    /** A note cannot link, so a web address stays as it is. */
    private static String asNote(Shown shown, String value) {
        return shown.link() != null && value.startsWith(shown.link()) ? value : shown.text();
    }
}

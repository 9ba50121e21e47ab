package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import ezvcard.Ezvcard;
import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.parameter.TelephoneType;
import ezvcard.property.StructuredName;

/** Writes a person as a vCard. The library escapes newlines and separators. */
final class PersonCard {

    private PersonCard() {}

    static String write(Entry person) {
        VCard card = new VCard();
        card.setFormattedName(person.get("cn"));
        StructuredName name = new StructuredName();
        name.setGiven(person.get("givenName"));
        name.setFamily(person.get("sn"));
        card.setStructuredName(name);
        person.all("title").forEach(card::addTitle);
        person.all("mail").forEach(card::addEmail);
        person.all("telephoneNumber").forEach(number -> card.addTelephoneNumber(number, TelephoneType.WORK));
        person.all("mobile").forEach(number -> card.addTelephoneNumber(number, TelephoneType.CELL));
        person.all("description").forEach(card::addNote);
        return Ezvcard.write(card).version(VCardVersion.V3_0).prodId(false).go();
    }
}

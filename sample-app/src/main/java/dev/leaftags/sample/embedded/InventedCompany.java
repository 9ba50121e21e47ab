package dev.leaftags.sample.embedded;

import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.RDN;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** About 200 invented people, the same on every start. Any likeness to a real person is chance. */
public final class InventedCompany {
    private static final String BASE = "dc=example,dc=com";
    private static final String PEOPLE = "ou=people," + BASE;
    private static final String GROUPS = "ou=groups," + BASE;
    private static final int HEAD_COUNT = 192;
    private static final List<String> GIVEN = List.of(
            "Amara", "Björn", "Chloé", "Dmitri", "Elif", "Farid", "Grace", "Hana", "Iñaki", "Jonas", "Kavya", "Liam",
            "Maëlle", "Noor", "Oskar", "Priya", "Quinn");
    private static final List<String> FAMILY = List.of(
            "Abara",
            "Åkesson",
            "Brightwater",
            "Černý",
            "de la Vega",
            "Eze",
            "Fontaine",
            "Günther",
            "Haddad",
            "Ishikawa",
            "Jensen",
            "Kowalczyk",
            "Lindqvist",
            "Mbeki",
            "Nguyễn",
            "O'Rourke",
            "Petrović",
            "Quiroga",
            "Rao",
            "Şahin",
            "Thorne",
            "Ueda",
            "Vance");
    private static final List<String> DEPARTMENTS =
            List.of("Engineering", "Finance", "People & Culture", "R&D", "Sales", "Support");
    private static final List<String> TITLES =
            List.of("Analyst", "Coordinator", "Specialist", "Senior Specialist", "Adviser");
    private static final List<String> PLACES = List.of("Lagos", "Montréal", "São Paulo", "Tōkyō", "Zürich");

    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> people = new ArrayList<>();

    private InventedCompany() {}

    /** Returns the company as LDIF that fits the standard schema. */
    public static String ldif() {
        InventedCompany company = new InventedCompany();
        company.addBranches();
        company.addPeople();
        company.addGroups();
        return company.entries.stream()
                .map(Entry::toLDIFString)
                .collect(Collectors.joining("\n", "# Invented people.\n", ""));
    }

    private void addBranches() {
        Entry root = add(BASE, "organization", "o", "Example (an invented company)");
        root.addAttribute("objectClass", "dcObject");
        root.addAttribute("dc", "example");
        add(PEOPLE, "organizationalUnit", "ou", "people");
        add(GROUPS, "organizationalUnit", "ou", "groups");
    }

    private void addPeople() {
        Entry chief = person(new RDN("uid", "admin"), "admin", "Ada", "Quill", null);
        chief.setAttribute("title", "Managing Director");
        chief.setAttribute("userPassword", "demo");
        person(new RDN("uid", "user"), "user", "Bo", "Örsted", chief).setAttribute("userPassword", "demo");
        for (int n = 0; n < HEAD_COUNT; n++) {
            String given = GIVEN.get(n % GIVEN.size());
            String family = FAMILY.get(n % FAMILY.size());
            String uid = Normalizer.normalize(given + "." + family, Normalizer.Form.NFD)
                    .replaceAll("[^A-Za-z.]", "")
                    .toLowerCase(Locale.ROOT);
            boolean head = n < DEPARTMENTS.size();
            Entry person = person(
                    new RDN("uid", uid), uid, given, family, head ? chief : people.get(2 + n % DEPARTMENTS.size()));
            if (head) {
                person.setAttribute("title", "Head of " + person.getAttributeValue("ou"));
            }
        }
        person(new RDN("cn", "美咲 架空"), "misaki", "美咲", "架空", chief);
        person(new RDN("uid", "olga"), "olga", "Ольга", "Выдумкина", chief);
        person(new RDN("uid", "layla"), "layla", "ليلى", "خيالي", chief);
        person(new RDN("cn", "Sam Vale, Jr."), "sam", "Sam", "Vale, Jr.", chief);
        person(new RDN("cn", "Kit \"K/T\" Marsh"), "kit", "Kit \"K/T\"", "Marsh", chief);
        person(
                        new RDN(new String[] {"cn", "uid"}, new String[] {"Robin <b>Tables</b>", "robin"}),
                        "robin",
                        "Robin",
                        "<b>Tables</b>",
                        chief)
                .setAttribute("sn", "Tables");
    }

    private Entry person(RDN rdn, String uid, String given, String family, @Nullable Entry manager) {
        int n = people.size();
        Entry person = add(rdn.toMinimallyEncodedString() + "," + PEOPLE, "inetOrgPerson", "uid", uid);
        person.addAttribute("objectClass", "organizationalPerson", "person");
        person.addAttribute("cn", given + " " + family);
        person.addAttribute("givenName", given);
        person.addAttribute("sn", family);
        person.addAttribute("mail", uid + "@example.com");
        person.addAttribute("telephoneNumber", String.format(Locale.ROOT, "+1 %d 555 01%02d", 202 + n / 100, n % 100));
        person.addAttribute("title", TITLES.get(n / 2 % TITLES.size()));
        person.addAttribute("ou", DEPARTMENTS.get(n % DEPARTMENTS.size()));
        person.addAttribute("l", PLACES.get(n % PLACES.size()));
        person.addAttribute(
                "postalAddress", "Example House$" + (n % 9 + 1) + " Invented Street$" + PLACES.get(n % PLACES.size()));
        person.addAttribute("description", "An invented person.");
        if (manager != null) {
            person.addAttribute("manager", manager.getDN());
        }
        if (n % 4 == 0) {
            person.addAttribute("jpegPhoto", portrait(n));
        }
        people.add(person);
        return person;
    }

    private void addGroups() {
        group("directory-admins", "May add, rename and delete people.", n -> n == 0);
        group("First aiders", "Trained to help on every site.", n -> n % 23 == 1);
        group("Choir / Chœur", "Sings on Thursdays.", n -> n % 17 == 1 || n >= HEAD_COUNT + 2);
        group(
                "Leadership",
                "The managing director and the heads of department.",
                n -> n != 1 && n < 2 + DEPARTMENTS.size());
    }

    private void group(String name, String description, IntPredicate member) {
        Entry group = add("cn=" + name + "," + GROUPS, "groupOfNames", "cn", name);
        group.addAttribute("description", description);
        group.addAttribute(
                "member",
                IntStream.range(0, people.size())
                        .filter(member)
                        .mapToObj(n -> people.get(n).getDN())
                        .toList());
    }

    private Entry add(String dn, String objectClass, String attribute, String value) {
        Entry entry = new Entry(dn);
        entry.addAttribute("objectClass", objectClass);
        entry.addAttribute(attribute, value);
        entries.add(entry);
        return entry;
    }

    /** Draws a head and shoulders on a coloured ground. */
    private static byte[] portrait(int n) {
        int size = 160;
        int ground = List.of(0x3F7D5A, 0x4A6FA5, 0xA5674A, 0x7A5AA0, 0x9A7B2F).get(n % 5);
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                boolean figure = Math.hypot(x - 80, y - 62) < 30 || Math.hypot(x - 80, y - 162) < 60;
                image.setRGB(x, y, figure ? 0xF2EFE8 : ground);
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}

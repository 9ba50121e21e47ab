package dev.leaftags.ldif;

import static dev.leaftags.ldif.Ldif.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LdifTest {
    private static final String ROOT = "dn: dc=x\nobjectClass: domain\n";
    private static final String CHILD =
            "dn: cn=Zoë,dc=x\nobjectClass: unknownKind\ndescription: one \n two\nphoto:: AAEC\n Aw==\n";
    private static final String CLEAN = ROOT + "\n" + CHILD;

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Stream<byte[]> spellings() {
        return Stream.of(
                utf8(CLEAN),
                utf8("\uFEFF" + CLEAN),
                ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                utf8(CLEAN.replace("\n", "\r\n")),
                utf8(CLEAN.replace("\n", "\r")),
                utf8(CLEAN.replaceAll("(?<! )\n", "  \n")),
                utf8(CLEAN.replace("dc=x\n", "dc=x\nchangetype: add\n")),
                utf8("version: 1\n# a comment\n that goes on\n\n" + CHILD + "\n\n" + ROOT
                        + "\nsearch: 2\nresult: 0 Success"),
                utf8(CLEAN
                        + "\nsearch: 2\nresult: 0 Success\ncontrol: 1.2.3 false MAMKAQA=\nsortResult: (0) Success\n"),
                utf8(CLEAN.replace("\n", "  \n")),
                utf8("\uFEFF" + ROOT + "\n\uFEFF" + CHILD + "\u001A"),
                utf8(CLEAN.replace("dc=x\n", "dc=x\ncontrol: 1.2.3 true\nchangetype: add\n")),
                utf8(ROOT + CHILD));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameEntries(byte[] file) {
        List<Entry> entries = read(file).entries();
        assertThat(entries).map(Entry::getDN).containsExactly("dc=x", "cn=Zoë,dc=x");
        assertThat(entries.get(1).getAttributes()).hasSize(3);
        assertThat(entries.get(1).getAttributeValue("description")).isEqualTo("one two");
        assertThat(entries.get(1).getAttributeValueBytes("photo")).containsExactly(0, 1, 2, 3);
    }

    @Test
    void missingParentsAreAddedUpToTheCommonBase() {
        Ldif tree = read(utf8("dn: cn=a,ou=p,dc=x,dc=y\n\ndn: cn=b,ou=q,dc=x,dc=y\n"));
        assertThat(tree.suffixes()).singleElement().hasToString("dc=x,dc=y");
        assertThat(tree.entries()).hasSize(5).allMatch(entry -> entry.hasAttribute("objectClass"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no colon                  | Line 3 | expected "name: value"
            photo:: ***               | Line 3 | not Base64
            photo:< file:///photo.jpg | Line 3 | not fetched from URLs
            changetype: delete        | Line 3 | changes a directory
            ~cn: orphan               | Line 4 | starts with "dn:"
            ~dn: DC=X                 | Line 4 | already stands at line 1
            ~dn: not a dn             | Line 4 | not a dn
            ~search: 2~result: 4 Size limit exceeded | Line 5 | incomplete
            """)
    void whatCannotBeReadIsNamedWithItsLine(String more, String line, String cause) {
        assertThatThrownBy(() -> read(utf8(ROOT + more.replace('~', '\n'))))
                .hasMessageStartingWith(line)
                .hasMessageContaining(cause);
    }

    @Test
    void aCodePageIsNotGuessed() {
        assertThatThrownBy(() -> read(CLEAN.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageStartingWith("Line 4")
                .hasMessageContaining("save it as UTF-8");
    }

    @Test
    void anEditorsSpacesAreNoPartOfAFoldedValueButAnEscapedOneIs() throws LDAPException {
        List<Entry> entries =
                read(utf8("dn: cn=a\\  \ndescription: fol \n ded \n")).entries();
        assertThat(entries.get(0).getAttributeValue("description")).isEqualTo("folded");
        assertThat(entries.get(0).getRDN().getAttributeValues()).containsExactly("a ");
    }

    @Test
    void valuesThatDifferOnlyInCaseAndRangesAreAllKept() {
        Entry group = read(utf8(ROOT + "memberUid;range=0-0: ada\nmemberUid;range=1-*: Ada\nMEMBERUID: ada\n"))
                .entries()
                .get(0);
        assertThat(group.getAttributeValues("memberUid")).containsExactly("ada", "Ada");
    }

    @Test
    void anAttributeWhoseLastRangeIsMissingIsNoted() {
        String first = ROOT + "member;range=0-0: cn=a\n";
        assertThat(read(utf8(first)).repairs())
                .singleElement()
                .asString()
                .contains("Line 1", "only some values of member");
        assertThat(read(utf8(first + "MEMBER;range=1-*: cn=b\n")).repairs()).isEmpty();
    }

    @Test
    void aTrustedFileMayNameOtherFiles(@TempDir Path folder) throws IOException {
        Path photo = Files.write(folder.resolve("a photo"), new byte[] {-1, 0});
        for (String url : List.of("file://" + photo, photo.toUri().toString())) {
            assertThat(Ldif.readWithFiles(utf8(ROOT + "photo:< " + url))
                            .entries()
                            .get(0)
                            .getAttributeValueBytes("photo"))
                    .containsExactly(-1, 0);
        }
        assertThatThrownBy(() -> Ldif.readWithFiles(utf8(ROOT + "photo:< ldap:///x")))
                .hasMessageContaining("only a file: URL");
    }

    @Test
    void theRootEntryOfAnExportIsLeftOut() {
        Ldif export = read(utf8("dn:\nnamingContexts: dc=x\n\n" + CLEAN));
        assertThat(export.entries()).hasSize(2);
        assertThat(export.repairs()).singleElement().asString().startsWith("Line 1");
    }
}

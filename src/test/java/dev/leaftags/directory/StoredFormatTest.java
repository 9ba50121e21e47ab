package dev.leaftags.directory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ObjectInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an earlier release put into a cache or a session must still open. The file is never written again. */
class StoredFormatTest {

    @Test
    void version1Opens() throws Exception {
        try (ObjectInputStream in = new ObjectInputStream(getClass().getResourceAsStream("/stored-format-1.ser"))) {
            Rows rows = (Rows) in.readObject();
            assertThat(rows.truncated).isTrue();
            assertThat(rows.list()).map(row -> row.first("CN")).containsExactly("Ada");

            Results results = (Results) in.readObject();
            assertThat(List.of(results.getTotal(), results.getPage(), results.getPages()))
                    .containsExactly(1, 1, 1);
            assertThat(results.get(0).getRelativeName()).isEqualTo("cn=Ada");
            assertThat(results.get(0).bytes("jpegPhoto")).containsExactly(1, 2);

            assertThat(((EntryAttribute) in.readObject()).getValues()).containsExactly("a", "b");
            assertThat(((Entry) ((Child) in.readObject()).getObject()).all("cn"))
                    .containsExactly("Ada", "A.");
            assertThat(in.readObject()).hasToString("the initial context");
        }
    }
}

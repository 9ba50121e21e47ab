package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.session.RowReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.directory.SearchResult;
import org.slf4j.LoggerFactory;

/** Turns the entries of a search into rows, page by page, with their bytes whole and their other names known. */
final class PageRows {
    private static final List<String> STANDARD_BINARY = Schema.STANDARD.binaryNames();

    private final LdapChannel channel;
    private final ServerFacts server;
    private final Schemas.OfServer learnt;
    private final List<String> named;
    private final RowReader reader;
    private final Set<String> binary = new HashSet<>();

    PageRows(LdapChannel channel, ServerFacts server, Schemas.OfServer learnt, List<String> named)
            throws NamingException {
        this.channel = channel;
        this.server = server;
        this.learnt = learnt;
        this.named = named;
        this.reader =
                new RowReader(channel.base().toString(), named, (name, id) -> channel.read(LdapNames.of(name), id));
        if (named.isEmpty() || named.contains("*") || named.contains("+")) {
            binary.addAll(STANDARD_BINARY);
        }
        for (String id : named) {
            if (Schema.STANDARD.syntax(id).isBinary()) {
                binary.add(Schema.STANDARD.usualName(id));
            }
        }
        binary.addAll(learnt.binary);
        channel.keepBinary(binary);
    }

    RowReader.Draft start(SearchResult result) throws NamingException {
        String name = result.getNameInNamespace();
        // An alias may lead out of the source's base.
        boolean inside = result.isRelative() || channel.reaches(LdapNames.of(name));
        return inside ? reader.start(name, result.getAttributes()) : () -> null;
    }

    List<Row> finish(List<RowReader.Draft> page) throws NamingException {
        List<Row> rows = new ArrayList<>(page.size());
        for (RowReader.Draft draft : page) {
            try {
                Row row = draft.finish();
                if (row != null) {
                    rows.add(row);
                }
            } catch (NameNotFoundException deleted) {
                LoggerFactory.getLogger(PageRows.class)
                        .debug("An entry went away between two requests for it", deleted);
            }
        }
        if (reader.metUnknown()) {
            reader.addAliases(learnt.read(server));
        }
        List<String> garbled = reader.garbled().stream().filter(binary::add).toList();
        return garbled.isEmpty() ? rows : readAgain(rows, garbled);
    }

    /** Bytes that were decoded as text are lost. A page cannot be asked for twice, so each such entry is read alone. */
    private List<Row> readAgain(List<Row> rows, List<String> garbled) throws NamingException {
        learnt.binary.addAll(garbled);
        channel.keepBinary(binary);
        List<RowReader.Draft> again = new ArrayList<>();
        for (Row row : rows) {
            again.add(
                    garbled.stream().noneMatch(id -> row.indexOf(id) >= 0)
                            ? () -> row
                            : () -> reader.start(
                                            row.dn,
                                            channel.read(
                                                    LdapNames.of(row.dn),
                                                    named.isEmpty()
                                                            ? new String[] {"*"}
                                                            : named.toArray(String[]::new)))
                                    .finish());
        }
        return finish(again);
    }
}

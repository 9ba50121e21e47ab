package dev.leaftags.directory.read;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import dev.leaftags.directory.read.attempt.OperationRunner;
import dev.leaftags.directory.read.ldap.Schemas;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.support.BoundedCache;

/** Answers questions about attributes, and asks the server only where the standard schema has no answer. Thread-safe. */
public final class SchemaQuestions {
    private static final int MOST_ATTRIBUTES = 1_000;

    private final Schemas schemas;
    private final OperationRunner operations;
    private final BoundedCache<String, Boolean> operational = new BoundedCache<>(MOST_ATTRIBUTES);

    SchemaQuestions(Schemas schemas, OperationRunner operations) {
        this.schemas = schemas;
        this.operations = operations;
    }

    /** Returns a server's schema, which is read only once. A provider that is not LDAP has the standard one. */
    public Schema schema(Directory directory, Caller caller) {
        String server = directory.source().server();
        Schema known = server == null ? null : schemas.of(server).known();
        return known != null
                ? known
                : operations.run(
                        Operation.of("schema", () -> "reading the schema", directory, caller),
                        attempt -> attempt.session().schema());
    }

    /** Returns whether a server may send an attribute only when it is named. One that does not answer is taken to send it. */
    public boolean isOperational(Directory directory, String attribute, Caller caller) {
        if (Schema.STANDARD.find(attribute) != null) {
            return AttributeIds.mayBeOperational(attribute);
        }
        String key = attribute + " in " + directory.top();
        Boolean known = operational.find(key);
        if (known == null) {
            try {
                Schema.Type type = schema(directory, caller).find(attribute);
                known = type != null && type.operational();
            } catch (DirectoryException unanswered) {
                return false;
            }
            operational.put(key, known);
        }
        return known;
    }

    /** Returns an attribute's syntax. The server is asked only about one that is not standard. */
    public Syntax syntax(Directory directory, String attribute, Caller caller) {
        Schema schema = Schema.STANDARD.find(attribute) != null ? Schema.STANDARD : schema(directory, caller);
        Schema.Type type = schema.find(attribute);
        String usual = type == null ? attribute : type.names().get(0);
        return Schema.STANDARD.find(usual) != null ? Schema.STANDARD.syntax(usual) : schema.syntax(attribute);
    }
}

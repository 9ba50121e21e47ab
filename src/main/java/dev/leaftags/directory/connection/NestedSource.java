package dev.leaftags.directory.connection;

import javax.naming.Context;
import javax.naming.Name;
import javax.naming.NamingException;
import javax.naming.NotContextException;

/** A context that is bound in another, and is looked up again for each operation. */
public record NestedSource(Source parent, Name name) implements Source {

    @Override
    public Lease open(Deadline deadline) throws NamingException {
        Lease outer = parent.open(deadline);
        try {
            // A container hands the same object to everyone, so it is not ours to close.
            return Lease.shared(find(outer.context()), outer.release());
        } catch (NamingException | RuntimeException e) {
            outer.release().accept(false);
            throw e;
        }
    }

    @SuppressWarnings("BanJNDI") // The parent is not LDAP, and the name was checked when it was first looked up.
    public Context find(Context outer) throws NamingException {
        if (outer.lookup(name) instanceof Context inner) {
            return inner;
        }
        throw new NotContextException(name + " is not a context");
    }

    @Override
    public String toString() {
        return ServerUrls.withoutUserInfo(name.toString()) + " in " + parent;
    }
}

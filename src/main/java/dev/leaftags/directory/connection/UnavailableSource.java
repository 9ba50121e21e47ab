package dev.leaftags.directory.connection;

import javax.naming.ConfigurationException;
import javax.naming.NamingException;

/** Stands in for a source that is missing or was refused, so that the failure comes where it can be handled. */
public record UnavailableSource(String reason) implements Source {

    @Override
    public Lease open(Deadline deadline) throws NamingException {
        throw new ConfigurationException(reason);
    }

    @Override
    public String toString() {
        return "no directory";
    }
}

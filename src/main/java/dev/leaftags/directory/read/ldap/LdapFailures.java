package dev.leaftags.directory.read.ldap;

import javax.naming.CommunicationException;
import javax.naming.InterruptedNamingException;
import javax.naming.InvalidNameException;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.PartialResultException;
import javax.naming.ReferralException;
import javax.naming.ServiceUnavailableException;

/** Tells what the JDK's exceptions mean in LDAP. */
public final class LdapFailures {
    private LdapFailures() {}

    /** JDK 17 reports a dead connection as a plain {@code NamingException}, later ones by the subclass. */
    public static boolean isConnectionFailure(NamingException e) {
        return e instanceof CommunicationException
                || e instanceof ServiceUnavailableException
                || e instanceof InterruptedNamingException
                || (e.getClass() == NamingException.class
                        && !String.valueOf(e.getMessage()).contains("error code"));
    }

    /** Returns whether a failure only says that a name leads to no entry on this server. */
    static boolean isAbsence(NamingException e) {
        // The JDK has no class for the two result codes of a broken alias.
        return e instanceof NameNotFoundException
                || e instanceof InvalidNameException
                || isReferral(e)
                || hasCode(e, 33)
                || hasCode(e, 36);
    }

    /** Returns whether a referral came in place of a result, and not as a continuation after one. */
    public static boolean isReferral(NamingException e) {
        return (e instanceof ReferralException || e instanceof PartialResultException) && hasCode(e, 10);
    }

    /** Returns whether a server refused to go on with a paged search, by one of the two codes that OpenLDAP has for it. */
    static boolean isLostCookie(NamingException e) {
        return hasCode(e, 2) || hasCode(e, 53);
    }

    public static boolean hasCode(NamingException e, int code) {
        return String.valueOf(e.getExplanation()).startsWith("[LDAP: error code " + code + " ");
    }
}

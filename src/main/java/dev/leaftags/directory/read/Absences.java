package dev.leaftags.directory.read;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import java.util.List;
import java.util.stream.Collectors;
import javax.naming.ConfigurationException;
import javax.naming.InvalidNameException;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.NoPermissionException;
import javax.naming.PartialResultException;
import javax.naming.ReferralException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** Tells an entry that is not there from a source that points at the wrong place. */
final class Absences {
    private final LdapChannel channel;
    private final ServerFacts server;

    Absences(LdapChannel channel, ServerFacts server) {
        this.channel = channel;
        this.server = server;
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
    static boolean isReferral(NamingException e) {
        return (e instanceof ReferralException || e instanceof PartialResultException) && hasCode(e, 10);
    }

    static boolean hasCode(NamingException e, int code) {
        return String.valueOf(e.getExplanation()).startsWith("[LDAP: error code " + code + " ");
    }

    /** Throws if the source or the template is at fault. What an end user may have given is only noted. */
    void judge(NamingException absence, LdapName dn, DirectoryName given, Operation operation) throws NamingException {
        boolean own = operation.directory.root() == null;
        if (!channel.base().isEmpty()) {
            requireBase(dn.equals(channel.base()) ? absence : probeBase());
        } else if (own && given.endsWritten()) {
            List<LdapName> contexts = server.namingContexts();
            if (dn.isEmpty() || (!contexts.isEmpty() && contexts.stream().noneMatch(dn::startsWith))) {
                throw failure("the source has no base, and \"" + dn + "\" " + describe(absence)
                        + "; set spring.ldap.base, or the base in the URL");
            }
        }
        if (isReferral(absence)) {
            String referral = '"' + dn.toString() + "\" " + describe(absence);
            if (own && given.isWritten()) {
                throw failure(referral + "; give that server a context of its own");
            }
            operation.refusal = referral.replaceAll("\\p{Cntrl}", "?");
        }
        operation.missed = !isReferral(absence);
    }

    private @Nullable NamingException probeBase() throws NamingException {
        try {
            channel.read(channel.base(), AttributeIds.NONE);
            return null;
        } catch (NamingException e) {
            if (!isAbsence(e) && !(e instanceof NoPermissionException)) {
                throw e;
            }
            return isAbsence(e) ? e : null;
        }
    }

    private void requireBase(@Nullable NamingException absence) throws NamingException {
        if (absence != null) {
            throw failure("the source's base \"" + channel.base() + "\" " + describe(absence)
                    + "; correct spring.ldap.base, or the base in the URL");
        }
    }

    private static String describe(NamingException absence) {
        if (!isReferral(absence)) {
            return "does not exist, or the bound user may not see it";
        }
        return "is referred to "
                + (absence instanceof ReferralException referral ? referral.getReferralInfo() : "another server")
                + ", which is never followed";
    }

    private ConfigurationException failure(String problem) throws NamingException {
        List<LdapName> contexts = server.namingContexts();
        return new ConfigurationException(problem
                + (contexts.isEmpty()
                        ? ". The server does not tell its naming contexts"
                        : contexts.stream()
                                .map(LdapName::toString)
                                .collect(Collectors.joining("\", \"", ". The server's naming contexts are \"", "\""))));
    }
}

package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.session.Answer;
import java.util.List;
import java.util.stream.Collectors;
import javax.naming.ConfigurationException;
import javax.naming.NamingException;
import javax.naming.NoPermissionException;
import javax.naming.ReferralException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** Tells an entry that is not there from a source that points at the wrong place. */
final class MissingEntries {
    private final LdapChannel channel;
    private final ServerFacts server;

    MissingEntries(LdapChannel channel, ServerFacts server) {
        this.channel = channel;
        this.server = server;
    }

    /** Returns the answer for a name that an end user may have given, and throws if the source or the template is at fault. */
    Answer<Rows> answerOrThrow(NamingException absence, LdapName dn, DirectoryName given, Directory directory)
            throws NamingException {
        boolean own = directory.root() == null;
        if (!channel.base().isEmpty()) {
            requireBase(dn.size() == channel.base().size() ? absence : probeBase());
        } else if (own && given.endsWritten()) {
            List<LdapName> contexts = server.namingContexts();
            if (dn.isEmpty()
                    || (!contexts.isEmpty()
                            && contexts.stream().noneMatch(context -> LdapNames.isWithin(dn, context)))) {
                throw failure("the source has no base, and \"" + dn + "\" " + describe(absence)
                        + "; set spring.ldap.base, or the base in the URL");
            }
        }
        if (LdapFailures.isReferral(absence)) {
            String referral = '"' + dn.toString() + "\" " + describe(absence);
            if (own && given.isWritten()) {
                throw failure(referral + "; give that server a context of its own");
            }
            return Answer.refused(Rows.NONE, referral.replaceAll("\\p{Cntrl}", "?"));
        }
        return Answer.missing(Rows.NONE, dn);
    }

    private @Nullable NamingException probeBase() throws NamingException {
        try {
            channel.read(channel.base(), AttributeIds.NONE);
            return null;
        } catch (NamingException e) {
            if (!LdapFailures.isAbsence(e) && !(e instanceof NoPermissionException)) {
                throw e;
            }
            return LdapFailures.isAbsence(e) ? e : null;
        }
    }

    private void requireBase(@Nullable NamingException absence) throws NamingException {
        if (absence != null) {
            throw failure("the source's base \"" + channel.base() + "\" " + describe(absence)
                    + "; correct spring.ldap.base, or the base in the URL");
        }
    }

    private static String describe(NamingException absence) {
        if (!LdapFailures.isReferral(absence)) {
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

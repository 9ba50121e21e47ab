package dev.leaftags.directory.connection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.naming.CommunicationException;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.OperationNotSupportedException;
import javax.naming.ldap.Control;
import javax.naming.ldap.ExtendedRequest;
import javax.naming.ldap.ExtendedResponse;
import javax.naming.ldap.LdapContext;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Tells whose view of a directory a context gives, so that no cache shows it to another. */
public final class Identities {
    private static final String SOCKET_FACTORY = "java.naming.ldap.factory.socket";
    private static final String BIND_CONTROLS = "java.naming.ldap.control.connect";

    private Identities() {}

    /** Returns the identity that an environment holds. */
    static List<String> of(Map<?, ?> environment) {
        return Stream.of(
                        Context.INITIAL_CONTEXT_FACTORY,
                        Context.PROVIDER_URL,
                        Context.SECURITY_AUTHENTICATION,
                        Context.SECURITY_PRINCIPAL,
                        Context.SECURITY_CREDENTIALS,
                        "java.naming.security.sasl.authorizationId",
                        "java.naming.ldap.derefAliases",
                        LdapContexts.BINARY_ATTRIBUTES)
                .map(key -> ObjectUtils.nullSafeToString(environment.get(key)))
                .toList();
    }

    /** Returns whether settings say who is bound, which they do not for a ticket or a certificate. */
    static boolean isStated(Map<?, ?> environment) {
        String mechanism = Objects.toString(environment.get(Context.SECURITY_AUTHENTICATION), "none")
                .toLowerCase(Locale.ROOT);
        return List.of("none", "simple", "anonymous").contains(mechanism)
                && environment.get(BIND_CONTROLS) == null
                && (environment.get(SOCKET_FACTORY) == null
                        || !ObjectUtils.isEmpty(environment.get(Context.SECURITY_PRINCIPAL)));
    }

    /** Returns the identity of an open context, with its request controls; null if not even the server can tell. */
    public static @Nullable List<String> of(Lease lease) throws NamingException {
        Map<?, ?> environment = lease.inner().getEnvironment();
        List<String> identity = new ArrayList<>(of(environment));
        identity.add(lease.context().getNameInNamespace());
        if (!(lease.inner() instanceof LdapContext ldap)) {
            return isStated(environment) ? identity : null;
        }
        for (Control control : LdapContexts.ownControls(ldap)) {
            identity.add(control.getID() + "=" + ObjectUtils.nullSafeToString(control.getEncodedValue()));
        }
        if (!isStated(environment)) {
            try {
                identity.add(ObjectUtils.nullSafeToString(
                        ldap.extendedOperation(new WhoAmI(new byte[0])).getEncodedValue()));
            } catch (CommunicationException | OperationNotSupportedException unsupported) {
                // The JDK reports the server's "protocol error" as the first.
                return null;
            }
        }
        return identity;
    }

    /** RFC 4532's request and its response. */
    private static final class WhoAmI implements ExtendedRequest, ExtendedResponse {
        private static final long serialVersionUID = 1;
        private final byte[] answer;

        WhoAmI(byte[] answer) {
            this.answer = answer;
        }

        @Override
        public String getID() {
            return "1.3.6.1.4.1.4203.1.11.3";
        }

        @Override
        public byte @Nullable [] getEncodedValue() {
            return answer.length == 0 ? null : answer;
        }

        @Override
        public ExtendedResponse createExtendedResponse(String id, byte @Nullable [] value, int offset, int length) {
            return new WhoAmI(value == null ? new byte[0] : Arrays.copyOfRange(value, offset, offset + length));
        }
    }
}

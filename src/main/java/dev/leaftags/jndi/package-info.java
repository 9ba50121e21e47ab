/** LDAP and other JNDI data, read from a template. {@link dev.leaftags.jndi.JndiDialect} is the way in. */
@NullMarked
package dev.leaftags.jndi;

import org.jspecify.annotations.NullMarked;

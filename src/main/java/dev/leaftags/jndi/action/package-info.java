/** Has one small class for each action of the JNDI dialect. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.jndi.action;

import org.jspecify.annotations.NullMarked;

package dev.leaftags.template;

import java.util.List;
import java.util.Map;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * What a tag fixes for all renders.
 *
 * @param others the attributes that are not the dialect's
 * @param readings what has been read off the tag, by reader
 */
record WrittenTag<A extends Enum<A>>(
        IProcessableElementTag tag, OwnAttributes<A> own, List<IAttribute> others, Map<Object, Object> readings) {}

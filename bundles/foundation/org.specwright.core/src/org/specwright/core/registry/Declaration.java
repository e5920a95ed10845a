package org.specwright.core.registry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * One entry of a {@code plugin.xml}, however it was found.
 *
 * @param children the attributes of the nested elements, by the name of the element
 * @param creation makes an instance of its class
 */
record Declaration(
        String bundle,
        Map<String, String> attributes,
        Map<String, List<Map<String, String>>> children,
        Callable<Object> creation) {}

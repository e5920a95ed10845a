package org.specwright.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.instrument.spi.Driver;

/** The extension point of drivers. */
public final class Drivers {
    public static final ExtensionPoint<Driver<Record>> POINT = new ExtensionPoint<>("drivers", "driver", Driver.class);

    private Drivers() {}

    /** What a driver offers for each of its text settings, such as the ports that are present. */
    public static Map<String, List<String>> suggestions(String id) {
        Extension<Driver<Record>> extension = Registry.get(POINT, id);
        Map<String, List<String>> found = new HashMap<>();
        for (SettingField field : extension.settings()) {
            if (field.kind() == SettingField.Kind.TEXT) {
                found.put(field.key(), extension.use(driver -> List.copyOf(driver.suggestions(field.key()))));
            }
        }
        return found;
    }
}

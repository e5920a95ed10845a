package org.specwright.instrument.procedure;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.InputException;
import org.specwright.core.registry.SettingField;
import org.specwright.core.registry.SettingsType;
import org.specwright.instrument.spi.LightPath;

/** All settings of one instrument, each under a key of its own. It is immutable. */
public final class Procedure {
    /** A settings record whose keys carry a prefix. */
    public record Section(String title, String prefix, SettingsType type) {
        public List<SettingField> fields() {
            return type.fields().stream()
                    .map(field -> new SettingField(prefix + field.key(), field.kind(), field.type(), field.about()))
                    .toList();
        }
    }

    private static final Section ACQUISITION = section("Acquisition", "", Acquisition.class);
    private static final Section PROBE = section("Probe", "", Probe.class);
    private static final Section EXTERNAL = section("External standards", "external-", Standards.class);
    private static final Section INTERNAL = section("Internal standards", "internal-", Standards.class);
    private static final Section TOLERANCES = section("Tolerances", "", Tolerances.class);
    private static final Section REQUIREMENTS = section("Requirements", "", Requirements.class);

    public static final List<Section> SECTIONS =
            List.of(ACQUISITION, PROBE, EXTERNAL, INTERNAL, TOLERANCES, REQUIREMENTS);

    /** The external bands are the maxima of NIST SRM 2035, from a secondary source, and no certified values. */
    public static final Procedure INITIAL =
            new Procedure(Map.of("external-bands", "975.8; 1075.7; 1151.7; 1222.5; 1366.8; 1469.4; 1945.7"));

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Acquisition acquisition;
    private final Probe probe;
    private final Standards external;
    private final Standards internal;
    private final Tolerances tolerances;
    private final Requirements requirements;

    private Procedure(Map<String, String> given) {
        acquisition = (Acquisition) read(ACQUISITION, given);
        probe = (Probe) read(PROBE, given);
        external = (Standards) read(EXTERNAL, given);
        internal = (Standards) read(INTERNAL, given);
        tolerances = (Tolerances) read(TOLERANCES, given);
        requirements = (Requirements) read(REQUIREMENTS, given);
        for (String key : given.keySet()) {
            if (!values.containsKey(key)) {
                throw new InputException("There is no setting \"" + key + "\". The settings are: "
                        + String.join(", ", values.keySet()) + ".");
            }
        }
    }

    /** An {@link InputException} says which of the changes is wrong. */
    public Procedure with(Map<String, String> changes) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.putAll(changes);
        return new Procedure(changed);
    }

    /** Every setting, in its one spelling. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    public Acquisition acquisition() {
        return acquisition;
    }

    public Probe probe() {
        return probe;
    }

    /** Whether a setting concerns only what all channels share: the wavelengths and the internal standards. */
    public static boolean isShared(String key) {
        return key.startsWith(INTERNAL.prefix())
                || List.of("calibrate", "degree", "calibration-days").contains(key);
    }

    public Standards standards(LightPath path) {
        return path == LightPath.INTERNAL ? internal : external;
    }

    /** What the keys of those {@link #standards} start with. */
    public static String prefix(LightPath path) {
        return (path == LightPath.INTERNAL ? INTERNAL : EXTERNAL).prefix();
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    public Requirements requirements() {
        return requirements;
    }

    private static Section section(String title, String prefix, Class<? extends Record> type) {
        return new Section(title, prefix, SettingsType.ofRecord(type));
    }

    private Record read(Section section, Map<String, String> given) {
        Map<String, String> own = new HashMap<>();
        try {
            for (SettingField field : section.fields()) {
                String text = SettingField.format(field.parse(
                        given.getOrDefault(field.key(), field.about().initial()).strip()));
                values.put(field.key(), text);
                own.put(field.key().substring(section.prefix().length()), text);
            }
            return section.type().create(own);
        } catch (InputException e) {
            throw e.in(section.title());
        }
    }
}

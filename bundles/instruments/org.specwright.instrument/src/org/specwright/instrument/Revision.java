package org.specwright.instrument;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.records.Amendment;

/**
 * The settings as somebody saved them.
 *
 * @param procedure that of all channels, and of the steps that they share
 * @param channels the settings in which single channels depart from it
 */
public record Revision(Stamp stamp, Procedure procedure, SortedMap<Integer, Map<String, String>> channels) {
    static final Revision INITIAL = new Revision(new Stamp("", Instant.EPOCH, ""), Procedure.INITIAL, new TreeMap<>());

    public Revision {
        channels = Collections.unmodifiableSortedMap(new TreeMap<>(channels));
        channels.forEach((channel, own) -> of(channel, procedure, own));
    }

    public Procedure procedure(int channel) {
        return channels.containsKey(channel) ? of(channel, procedure, own(channel)) : procedure;
    }

    /** The settings that a channel does not take from the others. */
    public Map<String, String> own(int channel) {
        return channels.getOrDefault(channel, Map.of());
    }

    Revision with(Stamp other) {
        return new Revision(other, procedure, channels);
    }

    Revision with(Map<String, String> changes) {
        return new Revision(stamp, procedure.with(changes), channels);
    }

    /** A value that is that of all channels is no longer the channel's own. */
    Revision with(int channel, Map<String, String> changes) {
        Map<String, String> own =
                new LinkedHashMap<>(procedure(channel).with(changes).values());
        own.entrySet()
                .removeIf(setting -> changes.containsKey(setting.getKey())
                        ? setting.getValue().equals(procedure.values().get(setting.getKey()))
                        : !own(channel).containsKey(setting.getKey()));
        List<String> shared = own.keySet().stream().filter(Procedure::isShared).toList();
        if (!shared.isEmpty()) {
            throw new InputException("All channels share " + Words.list(shared)
                    + ". Change that for all channels, not for channel " + channel + " alone.");
        }
        SortedMap<Integer, Map<String, String>> all = new TreeMap<>(channels);
        all.put(channel, own);
        all.values().removeIf(Map::isEmpty);
        return new Revision(stamp, procedure, all);
    }

    /** Such as "scans: 16 → 32" or "channel 2, noise-rms: 0.3 → 0.5". */
    List<Amendment> changesFrom(Revision earlier) {
        List<Amendment> changes = new ArrayList<>(changes("", earlier.procedure, procedure));
        Stream.concat(earlier.channels.keySet().stream(), channels.keySet().stream())
                .distinct()
                .sorted()
                .filter(channel -> !own(channel).equals(earlier.own(channel)))
                .forEach(channel -> changes.addAll(
                        changes("channel " + channel + ", ", earlier.procedure(channel), procedure(channel))));
        return changes;
    }

    private static Procedure of(int channel, Procedure common, Map<String, String> own) {
        try {
            return common.with(own);
        } catch (InputException e) {
            throw e.in("Channel " + channel);
        }
    }

    private static List<Amendment> changes(String whose, Procedure before, Procedure after) {
        return Amendment.between(before.values(), after.values()).stream()
                .map(change -> new Amendment(whose + change.what(), change.before(), change.after()))
                .toList();
    }
}

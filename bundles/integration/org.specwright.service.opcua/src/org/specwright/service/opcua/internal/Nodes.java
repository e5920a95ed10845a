package org.specwright.service.opcua.internal;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.specwright.core.text.Words;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.service.Family;
import org.specwright.service.LiveValue;
import org.specwright.service.Offer;
import org.specwright.service.Quality;

/** A folder for each model and channel, with a variable for each property. None can be written. */
final class Nodes extends ManagedNamespaceWithLifecycle {
    static final String NAMESPACE = "urn:specwright:results";

    private static final int REFRESH_MILLISECONDS = 100;
    private static final String UNITS = "http://www.opcfoundation.org/UA/units/un/cefact";

    /** UNECE's code P1, packed as OPC UA part 8 has it. */
    private static final int PERCENT = 'P' << 8 | '1';

    private final Offer offer;
    private final SubscriptionModel subscriptions;
    private final Map<List<String>, UaNode> nodes = new HashMap<>();
    private Optional<Future<?>> refreshing = Optional.empty();

    Nodes(OpcUaServer server, Offer offer) {
        super(server, NAMESPACE);
        this.offer = offer;
        subscriptions = new SubscriptionModel(server, this);
        getLifecycleManager().addLifecycle(subscriptions);
        getLifecycleManager().addStartupTask(() -> {
            refresh();
            refreshing = Optional.of(server.getScheduledExecutorService()
                    .scheduleWithFixedDelay(this::refresh, 0, REFRESH_MILLISECONDS, TimeUnit.MILLISECONDS));
        });
        getLifecycleManager().addShutdownTask(() -> refreshing.ifPresent(task -> task.cancel(false)));
    }

    List<String> directory() {
        return offer.families().stream()
                .filter(family -> family.newest().isPresent())
                .flatMap(family -> offer.channels(family).stream()
                        .flatMap(channel -> Stream.concat(
                                Stream.of(below(pathOf(family, channel), "Result")),
                                family.properties().stream()
                                        .map(property -> below(pathOf(family, channel), "Values", property)))))
                .map(path -> idOf(path).toParseableString())
                .toList();
    }

    @Override
    @NonNullByDefault({})
    public void onDataItemsCreated(List<DataItem> items) {
        subscriptions.onDataItemsCreated(items);
    }

    @Override
    @NonNullByDefault({})
    public void onDataItemsModified(List<DataItem> items) {
        subscriptions.onDataItemsModified(items);
    }

    @Override
    @NonNullByDefault({})
    public void onDataItemsDeleted(List<DataItem> items) {
        subscriptions.onDataItemsDeleted(items);
    }

    @Override
    @NonNullByDefault({})
    public void onMonitoringModeChanged(List<MonitoredItem> items) {
        subscriptions.onMonitoringModeChanged(items);
    }

    private synchronized void refresh() {
        for (Family family : offer.families()) {
            offer.channels(family)
                    .forEach(channel -> show(family, pathOf(family, channel), offer.values(family, channel)));
        }
        set(
                List.of("Heartbeat"),
                NodeIds.UInt32,
                UInteger.valueOf(offer.heartbeat() & UInteger.MAX_VALUE),
                offer.isAlive() ? Quality.GOOD : Quality.FAULT,
                Optional.of(Instant.ofEpochSecond(offer.heartbeat())));
    }

    /** The counter comes last, so that the values are in place when a client sees it change. */
    private void show(Family family, List<String> channel, List<LiveValue> values) {
        for (int i = 0; i < family.properties().size(); i++) {
            String property = family.properties().get(i);
            List<String> path = below(channel, "Values", property);
            LiveValue value = values.get(i + 1);
            set(path, NodeIds.Double, value.number(Estimate::predicted), value.quality(), value.time());
            set(below(path, "Lower"), NodeIds.Double, value.number(Estimate::lower), value.quality(), value.time());
            set(below(path, "Upper"), NodeIds.Double, value.number(Estimate::upper), value.quality(), value.time());
            set(below(path, "Flags"), NodeIds.String, value.flags(), asFact(value), value.time());
            String unit = value.estimate().map(own -> own.notation().unit()).orElseGet(() -> family.unitOf(property));
            set(
                    below(path, "EngineeringUnits"),
                    NodeIds.EUInformation,
                    new EUInformation(
                            UNITS,
                            unit.equals("%") ? PERCENT : -1,
                            LocalizedText.english(unit),
                            LocalizedText.english(unit)),
                    Quality.GOOD,
                    Optional.empty());
        }
        LiveValue answer = values.get(0);
        Optional<Line> line = answer.line();
        set(
                below(channel, "Result"),
                NodeIds.String,
                line.map(own -> own.outcome().headline()).orElse(""),
                answer.quality(),
                answer.time());
        Map<String, Function<Line, String>> facts = new TreeMap<>(Map.of(
                "Sample",
                own -> own.sample().name(),
                "Verdict",
                own -> Words.of(own.outcome().verdict()),
                "Version",
                own -> own.outcome().model().name()));
        facts.forEach((name, fact) ->
                set(below(channel, name), NodeIds.String, line.map(fact).orElse(""), asFact(answer), answer.time()));
        set(
                below(channel, "Counter"),
                NodeIds.UInt32,
                UInteger.valueOf(answer.counter() & UInteger.MAX_VALUE),
                asFact(answer),
                answer.time());
    }

    /** What is said about a measurement is true even where its numbers are not. */
    private static Quality asFact(LiveValue value) {
        return value.quality() == Quality.UNCERTAIN || value.quality() == Quality.INVALID
                ? Quality.GOOD
                : value.quality();
    }

    private void set(List<String> path, NodeId type, Object value, Quality quality, Optional<Instant> time) {
        if (!nodes.containsKey(path)) {
            boolean unit = type.equals(NodeIds.EUInformation);
            String name = path.get(path.size() - 1);
            UaVariableNode.UaVariableNodeBuilder builder = new UaVariableNode.UaVariableNodeBuilder(getNodeContext());
            add(
                    path,
                    builder.setNodeId(idOf(path))
                            .setBrowseName(unit ? new QualifiedName(0, name) : newQualifiedName(name))
                            .setDisplayName(LocalizedText.english(name))
                            .setDataType(type)
                            .setAccessLevel(AccessLevel.READ_ONLY)
                            .setUserAccessLevel(AccessLevel.READ_ONLY)
                            .setTypeDefinition(
                                    unit
                                            ? NodeIds.PropertyType
                                            : type.equals(NodeIds.Double)
                                                    ? NodeIds.BaseAnalogType
                                                    : NodeIds.BaseDataVariableType)
                            .build(),
                    unit ? NodeIds.HasProperty : NodeIds.HasComponent);
        }
        StatusCode status = statusOf(quality);
        if (nodes.get(path) instanceof UaVariableNode variable) {
            variable.setValue(new DataValue(
                    status.isBad() ? Variant.NULL_VALUE : new Variant(value),
                    status,
                    time.map(DateTime::new).orElse(DateTime.NULL_VALUE),
                    DateTime.now()));
        }
    }

    private void add(List<String> path, UaNode node, NodeId relation) {
        List<String> above = path.subList(0, Math.max(0, path.size() - 1));
        if (!path.isEmpty() && !nodes.containsKey(above)) {
            String name = above.isEmpty() ? "Specwright" : above.get(above.size() - 1);
            add(
                    above,
                    new UaFolderNode(
                            getNodeContext(), idOf(above), newQualifiedName(name), LocalizedText.english(name)),
                    NodeIds.Organizes);
        }
        getNodeManager().addNode(node);
        node.addReference(new Reference(
                node.getNodeId(), relation, (path.isEmpty() ? NodeIds.ObjectsFolder : idOf(above)).expanded(), false));
        nodes.put(path, node);
    }

    private static StatusCode statusOf(Quality quality) {
        return new StatusCode(
                switch (quality) {
                    case NONE -> StatusCodes.Bad_WaitingForInitialData;
                    case GOOD -> StatusCode.GOOD.getValue();
                    case UNCERTAIN -> StatusCodes.Uncertain_SensorNotAccurate;
                    case INVALID -> StatusCodes.Bad_SensorFailure;
                    case STALE -> StatusCodes.Uncertain_LastUsableValue;
                    case FAULT -> StatusCodes.Bad_NoCommunication;
                });
    }

    /** A slash in a name is escaped, so that no two paths share an id. */
    private NodeId idOf(List<String> path) {
        return newNodeId(
                path.isEmpty()
                        ? "Specwright"
                        : path.stream()
                                .map(name -> name.replace("&", "&&").replace("/", "&/"))
                                .collect(Collectors.joining("/")));
    }

    private static List<String> pathOf(Family family, String channel) {
        return List.of("Models", family.name(), "Channel " + channel);
    }

    private static List<String> below(List<String> path, String... names) {
        return Stream.concat(path.stream(), Stream.of(names)).toList();
    }
}

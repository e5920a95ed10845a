package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.routine.ResultLog;
import org.specwright.service.Binding;
import org.specwright.service.Clients;
import org.specwright.service.tls.Identity;

/** The client is Milo's. releng/verify-plant has another. */
class OpcUaTest extends InPlant {
    private static final NodeId Y = NodeId.parse("ns=2;s=Models/Assay/Channel 1/Values/y");

    private final List<OpcUaClient> clients = new ArrayList<>();
    private String address;

    @AfterEach
    void disconnect() {
        clients.forEach(client ->
                client.disconnectAsync().exceptionally(ignored -> client).join());
    }

    @Test
    void aSubscriberGetsEachValueWithItsTimeAndStatus() throws Exception {
        address = serve("opcua");
        OpcUaClient client = connect(MessageSecurityMode.None, new AnonymousProvider());
        assertEquals(
                StatusCodes.Bad_WaitingForInitialData,
                read(client, Y).getStatusCode().getValue());
        ExtensionObject unit = (ExtensionObject) read(client, NodeId.parse(Y.toParseableString() + "/EngineeringUnits"))
                .getValue()
                .getValue();
        assertEquals(
                20529,
                ((EUInformation) unit.decode(client.getStaticEncodingContext())).getUnitId(),
                "Percent, in the table of OPC UA part 8");
        AtomicReference<DataValue> heard = new AtomicReference<>();
        OpcUaSubscription subscription = new OpcUaSubscription(client, 100);
        subscription.create();
        OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(Y);
        item.setSamplingInterval(100);
        item.setDataValueListener((any, value) -> heard.set(value));
        subscription.addMonitoredItem(item);
        subscription.synchronizeMonitoredItems();
        double value = measure("Assay v1", sample("a", 1));
        await(() -> heard.get() != null && heard.get().getStatusCode().isGood());
        assertEquals(value, heard.get().getValue().getValue());
        assertEquals(
                new ResultLog(project).linesOf(1).get(0).sample().time(),
                heard.get().getSourceTime().getJavaInstant());
        measure("Assay v1", sample("b", 1.5));
        await(() -> heard.get().getStatusCode().isUncertain());
        measure("Assay v1", sample("c", 1000));
        await(() -> heard.get().getStatusCode().isBad());
        assertTrue(heard.get().getValue().isNull());
        assertTrue(client.writeValues(List.of(Y), List.of(DataValue.valueOnly(new Variant(1.0))))
                .get(0)
                .isBad());
    }

    @Test
    void onAnyOtherAddressItNeedsEncryptionATrustedCertificateAndAPassword() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        double value = measure("Assay v1", sample("a", 1));
        IdentityProvider known = new UsernameProvider("plc", new Clients(keys()).add("plc"));
        address = serve("opcua", "127.0.0.2", false);
        assertEquals(
                Set.of(MessageSecurityMode.SignAndEncrypt),
                DiscoveryClient.getEndpoints(address).get().stream()
                        .map(EndpointDescription::getSecurityMode)
                        .collect(Collectors.toSet()));
        assertThrows(
                UaException.class,
                () -> connect(MessageSecurityMode.None, known),
                "A client that insists on no security");
        assertThrows(UaException.class, () -> connect(MessageSecurityMode.SignAndEncrypt, known));
        try (Stream<Path> rejected = Files.list(keys().resolve("rejected"))) {
            Files.move(rejected.findFirst().orElseThrow(), keys().resolve("trusted/certs/plc.der"));
        }
        await(() -> {
            try {
                return read(connect(MessageSecurityMode.SignAndEncrypt, known), Y)
                        .getValue()
                        .getValue()
                        .equals(value);
            } catch (UaException notTrustedYet) {
                return false;
            }
        });
        assertThrows(
                UaException.class,
                () -> connect(MessageSecurityMode.SignAndEncrypt, new UsernameProvider("plc", "wrong")));
        assertThrows(Exception.class, () -> connect(MessageSecurityMode.SignAndEncrypt, new AnonymousProvider()));
    }

    private OpcUaClient connect(MessageSecurityMode mode, IdentityProvider user) throws Exception {
        Identity own = Identity.of(
                new Binding(Binding.addressOf(Binding.LOOPBACK), false, home.resolve("client")), Notes.NONE);
        List<EndpointDescription> offered =
                DiscoveryClient.getEndpoints(address).get();
        EndpointDescription any = offered.get(0);
        OpcUaClient client = OpcUaClient.create(OpcUaClientConfig.builder()
                .setEndpoint(offered.stream()
                        .filter(each -> each.getSecurityMode() == mode)
                        .findFirst()
                        .orElse(new EndpointDescription(
                                address,
                                any.getServer(),
                                any.getServerCertificate(),
                                mode,
                                "http://opcfoundation.org/UA/SecurityPolicy#None",
                                any.getUserIdentityTokens(),
                                any.getTransportProfileUri(),
                                any.getSecurityLevel())))
                .setApplicationUri(own.uri().orElseThrow())
                .setKeyPair(new KeyPair(own.chain().get(0).getPublicKey(), own.key()))
                .setCertificate(own.chain().get(0))
                .setCertificateChain(own.certificates())
                .setIdentityProvider(user)
                .build());
        clients.add(client);
        return client.connect();
    }

    private static DataValue read(OpcUaClient client, NodeId node) throws UaException {
        return client.readValue(0, TimestampsToReturn.Both, node);
    }
}

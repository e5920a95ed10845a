package org.specwright.service.opcua.internal;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.settings.NoSettings;
import org.specwright.model.history.Release;
import org.specwright.service.Binding;
import org.specwright.service.Clients;
import org.specwright.service.Offer;
import org.specwright.service.spi.Protocol;
import org.specwright.service.tls.Identity;

/** Sets Milo up. */
public final class OpcUa implements Protocol<NoSettings> {
    private static final List<SecurityPolicy> POLICIES = List.of(
            SecurityPolicy.Basic256Sha256, SecurityPolicy.Aes128_Sha256_RsaOaep, SecurityPolicy.Aes256_Sha256_RsaPss);
    private static final int CONNECTIONS = 100;

    @Override
    public Server start(Offer offer, Binding binding, int port, NoSettings settings, Notes notes) throws Exception {
        Clients clients = binding.clients();
        Identity identity = Identity.of(binding, notes);
        String uri = identity.uri()
                .orElseThrow(() -> new InputException(
                        "OPC UA needs a certificate with a URI among its alternative names, and that in "
                                + binding.keys() + " has none."));
        Trust trust = new Trust(binding);
        AtomicInteger connections = new AtomicInteger();
        OpcUaServer server = new OpcUaServer(
                OpcUaServerConfig.builder()
                        .setApplicationUri(uri)
                        .setApplicationName(LocalizedText.english("Specwright"))
                        .setProductUri(Nodes.NAMESPACE)
                        .setBuildInfo(new BuildInfo(
                                Nodes.NAMESPACE, "Specwright", "Specwright", Release.NAME, "", DateTime.MIN_VALUE))
                        .setEndpoints(endpoints(binding, port, identity))
                        .setCertificateManager(trust.certificates(identity))
                        .setIdentityValidator(
                                binding.secured()
                                        ? new UsernameIdentityValidator(
                                                given -> clients.admits(given.getUsername(), given.getPassword()))
                                        : AnonymousIdentityValidator.INSTANCE)
                        .setLimits(new Limits())
                        .build(),
                profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder()
                        .setChannelPipelineCustomizer(pipeline -> {
                            pipeline.channel().closeFuture().addListener(closed -> connections.decrementAndGet());
                            if (connections.incrementAndGet() > CONNECTIONS) {
                                pipeline.close();
                            }
                        })
                        .build()));
        Nodes nodes = new Nodes(server, offer);
        String address = "opc.tcp://" + binding.host() + ":" + port;
        nodes.startup();
        server.startup().get();
        return new Server() {
            @Override
            public String address() {
                return address;
            }

            @Override
            public List<String> directory() {
                return nodes.directory();
            }

            @Override
            public void stop() throws Exception {
                nodes.shutdown();
                server.shutdown().get();
                trust.close();
            }
        };
    }

    private static Set<EndpointConfig> endpoints(Binding binding, int port, Identity identity) throws IOException {
        EndpointConfig.Builder plain = EndpointConfig.newBuilder()
                .setBindAddress(binding.address().getHostAddress())
                .setBindPort(port)
                .setHostname(binding.host())
                .setCertificate(identity.chain().get(0))
                .addTokenPolicy(
                        binding.secured()
                                ? OpcUaServerConfig.USER_TOKEN_POLICY_USERNAME
                                : OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS);
        Set<EndpointConfig> endpoints = new LinkedHashSet<>();
        if (!binding.secured()) {
            endpoints.add(plain.build());
            endpoints.add(plain.copy()
                    .setSecurityPolicy(POLICIES.get(0))
                    .setSecurityMode(MessageSecurityMode.Sign)
                    .build());
        }
        POLICIES.forEach(policy -> endpoints.add(plain.copy()
                .setSecurityPolicy(policy)
                .setSecurityMode(MessageSecurityMode.SignAndEncrypt)
                .build()));
        return endpoints;
    }

    /** Milo sets none on subscriptions and their items, nor on how often those are sampled. */
    private static final class Limits implements OpcUaServerConfigLimits {
        @Override
        public UInteger getMaxSubscriptions() {
            return UInteger.valueOf(200);
        }

        @Override
        public UInteger getMaxMonitoredItems() {
            return UInteger.valueOf(20_000);
        }

        @Override
        public Double getMinSupportedSampleRate() {
            return 100.0;
        }
    }
}

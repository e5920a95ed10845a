package org.specwright.service.http.internal;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.UUID;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.service.Binding;
import org.specwright.service.Offer;
import org.specwright.service.spi.Protocol;
import org.specwright.service.tls.Identity;

/** Sets Jetty up. */
public final class Http implements Protocol<Http.Settings> {
    private static final int CONNECTIONS = 200;
    private static final int IDLE_MILLISECONDS = 30_000;

    public record Settings(
            @Setting(
                    label = "Most requests",
                    unit = "a second",
                    initial = "2000",
                    min = 1,
                    help = "From one address. Further ones are refused.")
            int rate) {}

    @Override
    public Server start(Offer offer, Binding binding, int port, Settings settings, Notes notes) throws Exception {
        Admission admission = new Admission(binding.secured(), binding.clients(), settings.rate());
        // A thread for each connection, so that slow clients cannot keep a quick one waiting.
        QueuedThreadPool threads = new QueuedThreadPool(CONNECTIONS + 20, 4);
        threads.setDaemon(true);
        org.eclipse.jetty.server.Server jetty = new org.eclipse.jetty.server.Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // A model's name may hold / or %, and no path leads to a file.
        http.setUriCompliance(UriCompliance.DEFAULT.with(
                "names",
                UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
                UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
                UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS));
        http.addCustomizer(new SecureRequestCustomizer(false));
        ServerConnector connector = binding.secured()
                ? new ServerConnector(jetty, tls(Identity.of(binding, notes)), new HttpConnectionFactory(http))
                : new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(binding.address().getHostAddress());
        connector.setPort(port);
        connector.setIdleTimeout(IDLE_MILLISECONDS);
        jetty.addConnector(connector);
        NetworkConnectionLimit limit = new NetworkConnectionLimit(CONNECTIONS, jetty);
        limit.setEndPointIdleTimeout(1000);
        jetty.addBean(limit);
        jetty.setHandler(new Routes(offer, admission));
        String address = (binding.secured() ? "https://" : "http://") + binding.host() + ":" + port;
        jetty.start();
        return new Server() {
            @Override
            public String address() {
                return address;
            }

            @Override
            public List<String> directory() {
                return offer.families().stream()
                        .filter(family -> family.newest().isPresent())
                        .map(family -> "POST /v1/models/"
                                + URLEncoder.encode(family.name(), StandardCharsets.UTF_8)
                                        .replace("+", "%20") + "/predict")
                        .toList();
            }

            @Override
            public void stop() throws Exception {
                jetty.stop();
            }
        };
    }

    private static SslContextFactory.Server tls(Identity identity) throws IOException, GeneralSecurityException {
        // The store lives in memory only, but needs some password.
        String password = UUID.randomUUID().toString();
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("service", identity.key(), password.toCharArray(), identity.certificates());
        SslContextFactory.Server tls = new SslContextFactory.Server();
        tls.setKeyStore(store);
        tls.setKeyStorePassword(password);
        return tls;
    }
}

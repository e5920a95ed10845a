package org.specwright.service.opcua.internal;

import java.io.IOException;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.CertificateStore;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.FileBasedCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.FileBasedTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.specwright.service.Binding;
import org.specwright.service.tls.Identity;

/** Which certificates of clients are accepted: on a secured service those in the folder of trusted ones, and else any. */
final class Trust {
    private final boolean secured;
    private final FileBasedTrustListManager trusted;
    private final CertificateQuarantine rejected;

    Trust(Binding binding) throws IOException {
        secured = binding.secured();
        trusted = FileBasedTrustListManager.createAndInitialize(binding.keys());
        rejected = FileBasedCertificateQuarantine.create(binding.keys().resolve("rejected"));
    }

    CertificateManager certificates(Identity own) throws Exception {
        MemoryCertificateStore store = new MemoryCertificateStore();
        store.set(
                NodeIds.RsaSha256ApplicationCertificateType, new CertificateStore.Entry(own.key(), own.certificates()));
        CertificateValidator validator = secured
                ? new DefaultServerCertificateValidator(
                        trusted,
                        Set.of(ValidationCheck.APPLICATION_URI, ValidationCheck.VALIDITY, ValidationCheck.REVOCATION),
                        rejected)
                : new CertificateValidator.InsecureCertificateValidator();
        return new DefaultCertificateManager(
                rejected,
                DefaultApplicationGroup.createAndInitialize(
                        trusted,
                        store,
                        new RsaSha256CertificateFactory() {
                            @Override
                            protected X509Certificate[] createRsaSha256CertificateChain(@Nullable KeyPair keys) {
                                return own.certificates();
                            }
                        },
                        validator));
    }

    void close() throws IOException {
        trusted.close();
    }
}

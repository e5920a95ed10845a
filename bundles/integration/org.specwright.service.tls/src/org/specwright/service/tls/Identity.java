package org.specwright.service.tls;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.store.WholeFile;
import org.specwright.service.Binding;

/** A service's private key and its chain of certificates, from the folder of keys. They are made if there are none. */
public record Identity(PrivateKey key, List<X509Certificate> chain) {
    private static final int URI_NAME = 6;

    public static synchronized Identity of(Binding binding, Notes notes) {
        Path certificate = binding.keys().resolve("certificate.pem");
        Path key = binding.keys().resolve("key.pem");
        try {
            if (!Files.exists(certificate) && !Files.exists(key)) {
                SelfSigned.make(binding).write(certificate, key);
            }
            Identity identity = read(certificate, key);
            identity.chain.get(0).checkValidity();
            if (binding.secured()
                    && !binding.address().isAnyLocalAddress()
                    && identity.names()
                            .noneMatch(
                                    name -> name.get(1).equals(binding.address().getHostAddress()))) {
                notes.add(certificate + " does not name " + binding.address().getHostAddress()
                        + ", so clients may refuse it. Remove it and key.pem to have new ones made.");
            }
            return identity;
        } catch (IOException | GeneralSecurityException e) {
            throw new InputException(
                    "Cannot use " + certificate + " and key.pem beside it: "
                            + (e instanceof IOException io ? WholeFile.reason(io) : e.getMessage())
                            + ". Put a valid pair there, or remove both to have new ones made.",
                    e);
        }
    }

    /** By this OPC UA knows an application. */
    public Optional<String> uri() throws GeneralSecurityException {
        return names().filter(name -> name.get(0).equals(URI_NAME))
                .map(name -> String.valueOf(name.get(1)))
                .findFirst();
    }

    public X509Certificate[] certificates() {
        return chain.toArray(X509Certificate[]::new);
    }

    private Stream<List<?>> names() throws GeneralSecurityException {
        Collection<List<?>> names = chain.get(0).getSubjectAlternativeNames();
        return names == null ? Stream.empty() : names.stream();
    }

    private static Identity read(Path certificate, Path key) throws IOException, GeneralSecurityException {
        try (InputStream in = Files.newInputStream(certificate);
                PEMParser parser = new PEMParser(Files.newBufferedReader(key))) {
            List<X509Certificate> chain = CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
                    .map(X509Certificate.class::cast)
                    .toList();
            Object found = parser.readObject();
            if (!((found instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : found) instanceof PrivateKeyInfo info)
                    || chain.isEmpty()) {
                throw new GeneralSecurityException(
                        "they must hold a certificate, and a private key without a password");
            }
            return new Identity(new JcaPEMKeyConverter().getPrivateKey(info), chain);
        }
    }

    private void write(Path certificate, Path keyFile) throws IOException {
        Files.createDirectories(keyFile.toAbsolutePath().getParent());
        // On Windows, the folder of a user's data is theirs alone already.
        if (keyFile.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                    keyFile, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        try (JcaPEMWriter secret = new JcaPEMWriter(Files.newBufferedWriter(keyFile));
                JcaPEMWriter open = new JcaPEMWriter(Files.newBufferedWriter(certificate))) {
            secret.writeObject(new JcaPKCS8Generator(key, null));
            open.writeObject(chain.get(0));
        }
    }
}

package org.specwright.service.tls;

import java.io.IOException;
import java.math.BigInteger;
import java.net.NetworkInterface;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.specwright.service.Binding;

/** A new certificate that serves both HTTPS and OPC UA (part 6, 6.2.2). */
final class SelfSigned {
    private static final int KEY_BITS = 2048;
    private static final Duration LIFE = Duration.ofDays(3650);

    private SelfSigned() {}

    static Identity make(Binding binding) throws IOException, GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(KEY_BITS);
        KeyPair keys = generator.generateKeyPair();
        X500Name subject = new X500Name("CN=Specwright,O=Specwright");
        // A client's clock may be behind.
        Instant from = Instant.now().minus(Duration.ofDays(1));
        JcaX509ExtensionUtils identifiers = new JcaX509ExtensionUtils();
        X509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                        subject,
                        new BigInteger(Long.SIZE, new SecureRandom()).add(BigInteger.ONE),
                        Date.from(from),
                        Date.from(from.plus(LIFE)),
                        subject,
                        keys.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(
                        Extension.keyUsage,
                        true,
                        new KeyUsage(KeyUsage.digitalSignature
                                | KeyUsage.nonRepudiation
                                | KeyUsage.keyEncipherment
                                | KeyUsage.dataEncipherment
                                | KeyUsage.keyCertSign))
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(new KeyPurposeId[] {
                    KeyPurposeId.id_kp_serverAuth, KeyPurposeId.id_kp_clientAuth
                }))
                .addExtension(
                        Extension.subjectKeyIdentifier, false, identifiers.createSubjectKeyIdentifier(keys.getPublic()))
                .addExtension(
                        Extension.authorityKeyIdentifier,
                        false,
                        identifiers.createAuthorityKeyIdentifier(keys.getPublic()))
                .addExtension(Extension.subjectAlternativeName, false, names(binding));
        try {
            return new Identity(
                    keys.getPrivate(),
                    List.of(new JcaX509CertificateConverter()
                            .getCertificate(builder.build(
                                    new JcaContentSignerBuilder("SHA256withRSA").build(keys.getPrivate())))));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    /** With every address of the computer, so that it still holds when the service is bound to another. */
    private static GeneralNames names(Binding binding) throws IOException {
        Stream<String> hosts =
                binding.address().isAnyLocalAddress() ? Stream.of("localhost", binding.host()) : Stream.of("localhost");
        Stream<String> addresses = Stream.concat(
                        Stream.of(binding.address()),
                        NetworkInterface.networkInterfaces().flatMap(NetworkInterface::inetAddresses))
                .filter(address -> !address.isAnyLocalAddress())
                .map(address -> address.getHostAddress().replaceFirst("%.*", ""))
                .distinct();
        return new GeneralNames(Stream.of(
                        Stream.of(new GeneralName(
                                GeneralName.uniformResourceIdentifier, "urn:specwright:" + UUID.randomUUID())),
                        hosts.map(host -> new GeneralName(GeneralName.dNSName, host)),
                        addresses.map(address -> new GeneralName(GeneralName.iPAddress, address)))
                .flatMap(some -> some)
                .toArray(GeneralName[]::new));
    }
}

package org.specwright.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Timestamp;
import java.security.cert.CertPath;
import java.security.cert.CertPathValidator;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.specwright.core.Note;

/** Checks the signature inside a jar. */
final class JarSignature {
    private static final Pattern OF_THE_SIGNATURE =
            Pattern.compile("(?i)META-INF/([^/]*\\.(SF|RSA|DSA|EC)|SIG-[^/]*|MANIFEST\\.MF)");

    private JarSignature() {}

    /**
     * Says who has signed it, or that nobody has.
     *
     * @throws IOException if it was altered after it was signed, or is no jar
     */
    static Note check(Path file, boolean signedByPgp) throws IOException {
        String name = String.valueOf(file.getFileName());
        try (JarFile jar = new JarFile(file.toFile(), true)) {
            Set<List<CodeSigner>> signers = new HashSet<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory()
                        && !OF_THE_SIGNATURE.matcher(entry.getName()).matches()) {
                    // An entry is checked, and has its signers, once it has been read to its end.
                    try (InputStream in = jar.getInputStream(entry)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                    signers.add(entry.getCodeSigners() == null ? List.of() : List.of(entry.getCodeSigners()));
                }
            }
            if (signers.stream().allMatch(List::isEmpty)) {
                boolean claims = jar.stream().anyMatch(entry -> entry.getName().matches("(?i)META-INF/[^/]*\\.SF"));
                return Note.warning(name
                        + (claims
                                ? " has a signature that is damaged or too weak to count"
                                : signedByPgp
                                        ? " has only a PGP signature, which Specwright does not check"
                                        : " is not signed")
                        + ", so nothing shows who made it.");
            }
            if (signers.size() > 1 || lacksSignedEntries(jar)) {
                throw new IOException(name + " has gained or lost files since it was signed");
            }
            return describe(name, signers.iterator().next().get(0));
        } catch (SecurityException e) {
            throw new IOException(name + " has been altered since it was signed", e);
        } catch (ZipException e) {
            throw new IOException(name + " is cut short or is no jar", e);
        }
    }

    private static boolean lacksSignedEntries(JarFile jar) throws IOException {
        return jar.getManifest().getEntries().entrySet().stream()
                .filter(section -> section.getValue().keySet().stream()
                        .anyMatch(key -> key.toString().endsWith("-Digest")))
                .anyMatch(section -> jar.getEntry(section.getKey()) == null);
    }

    private static Note describe(String name, CodeSigner signer) {
        X509Certificate own =
                (X509Certificate) signer.getSignerCertPath().getCertificates().get(0);
        String signed = name + " is unchanged since it was signed by "
                + own.getSubjectX500Principal().getName();
        return isVouchedFor(signer)
                ? Note.of(Note.Severity.GOOD, signed + ".")
                : Note.warning(signed + ", but no authority that Java trusts vouches for that name.");
    }

    /** At the time of signing, where that is stamped. Revocation is not looked up, since that needs the network. */
    private static boolean isVouchedFor(CodeSigner signer) {
        Timestamp stamp = signer.getTimestamp();
        return stamp != null && isTrusted(stamp.getSignerCertPath(), stamp.getTimestamp())
                ? isTrusted(signer.getSignerCertPath(), stamp.getTimestamp())
                : isTrusted(signer.getSignerCertPath(), new Date());
    }

    private static boolean isTrusted(CertPath path, Date time) {
        try {
            TrustManagerFactory stores = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            stores.init((KeyStore) null);
            List<X509Certificate> roots =
                    List.of(((X509TrustManager) stores.getTrustManagers()[0]).getAcceptedIssuers());
            PKIXParameters rules = new PKIXParameters(
                    roots.stream().map(root -> new TrustAnchor(root, null)).collect(Collectors.toSet()));
            rules.setRevocationEnabled(false);
            rules.setDate(time);
            CertPathValidator.getInstance("PKIX").validate(path, rules);
            return true;
        } catch (GeneralSecurityException unknown) {
            return false;
        }
    }
}

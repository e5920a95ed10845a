package org.specwright.plugins;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Opens the file at an address. Java's own client does not follow a redirect from http to https. */
final class Download {
    private static final int PATIENCE_MILLISECONDS = 30_000;
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Cloud storage answers 403 for a file that it does not have. */
    private static final Set<Integer> MISSING = Set.of(403, 404, 410);

    private Download() {}

    /** @throws FileNotFoundException if there is no such file */
    static InputStream open(URI address) throws IOException {
        URLConnection connection = follow(address);
        if (connection instanceof HttpURLConnection web && web.getResponseCode() != HttpURLConnection.HTTP_OK) {
            String answer = "the server answered " + web.getResponseCode() + " for " + address;
            boolean missing = MISSING.contains(web.getResponseCode());
            web.disconnect();
            throw missing ? new FileNotFoundException(answer) : new IOException(answer);
        }
        return connection.getInputStream();
    }

    /** Where the redirects from an address end. */
    static URI destination(URI address) throws IOException {
        if (follow(address) instanceof HttpURLConnection web) {
            web.disconnect();
            return URI.create(web.getURL().toString());
        }
        return address;
    }

    /** A web site may lead neither to a file of this computer nor from https to http. */
    static URI reachedFrom(URI from, URI to) throws IOException {
        String scheme = from.getScheme().toLowerCase(Locale.ROOT);
        if (scheme.startsWith("http")
                && !List.of("https", scheme)
                        .contains(String.valueOf(to.getScheme()).toLowerCase(Locale.ROOT))) {
            throw new IOException("it refers to " + to + ", which is no web address as secure as its own");
        }
        return to;
    }

    private static URLConnection follow(URI start) throws IOException {
        URI address = start;
        for (int redirect = 0; redirect <= MOST_REDIRECTS; redirect++) {
            URLConnection connection = address.toURL().openConnection();
            connection.setUseCaches(false);
            connection.setConnectTimeout(PATIENCE_MILLISECONDS);
            connection.setReadTimeout(PATIENCE_MILLISECONDS);
            if (!(connection instanceof HttpURLConnection web)) {
                return connection;
            }
            web.setInstanceFollowRedirects(false);
            if (!REDIRECTS.contains(web.getResponseCode()) || web.getHeaderField("Location") == null) {
                return web;
            }
            address = reachedFrom(
                    address, address.resolve(web.getHeaderField("Location").replace(" ", "%20")));
            web.disconnect();
        }
        throw new IOException("the server redirects " + start + " in a circle");
    }
}

package org.specwright.service.http.internal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.specwright.service.Clients;
import org.specwright.service.RateLimit;

/** Decides from its head alone whether a request is answered. */
final class Admission {
    private static final int ADDRESSES = 1000;
    private static final String BASIC = "Basic ";

    private final boolean secured;
    private final Clients clients;
    private final int rate;
    private final Map<String, RateLimit> limits = new ConcurrentHashMap<>();

    Admission(boolean secured, Clients clients, int rate) {
        this.secured = secured;
        this.clients = clients;
        this.rate = rate;
    }

    void check(Request request) {
        if (limits.size() > ADDRESSES) {
            limits.clear();
        }
        if (!limits.computeIfAbsent(Request.getRemoteAddr(request), address -> new RateLimit(rate, System::nanoTime))
                .admits()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS_429,
                    "The limit is " + rate
                            + " requests a second. Wait a moment, or send several spectra in one request.");
        }
        HttpFields headers = request.getHeaders();
        // A browser sends "none" for an address that its user has typed.
        if (headers.contains(HttpHeader.ORIGIN)
                || !Objects.requireNonNullElse(headers.get("Sec-Fetch-Site"), "none")
                        .equals("none")) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "A web page cannot use this service. Call it from a program.");
        }
        // A page can give its own name the address of this computer.
        if (!secured && !Request.getServerName(request).matches("(?i)localhost|127\\.0\\.0\\.1|\\[(::|(0:){7})1]")) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN_403, "This service answers only to the names localhost and 127.0.0.1.");
        }
        if (secured && !isClient(Objects.requireNonNullElse(headers.get(HttpHeader.AUTHORIZATION), ""))) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED_401,
                    "Give the name and the password of a client, by basic authentication.");
        }
    }

    private boolean isClient(String authorization) {
        try {
            String[] parts = authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())
                    ? new String(
                                    Base64.getDecoder()
                                            .decode(authorization
                                                    .substring(BASIC.length())
                                                    .strip()),
                                    StandardCharsets.UTF_8)
                            .split(":", 2)
                    : new String[0];
            return parts.length == 2 && clients.admits(parts[0], parts[1]);
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }
}

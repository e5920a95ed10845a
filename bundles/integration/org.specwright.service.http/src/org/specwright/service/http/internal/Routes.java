package org.specwright.service.http.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.routine.Published;
import org.specwright.service.Offer;

/** Finds the answer to a request. {@code openapi.json} describes the routes. */
final class Routes extends Handler.Abstract {
    private static final Pattern PREDICT = Pattern.compile("/v1/models/([^/]+)/predict");
    private static final int MOST_SPECTRA = 10_000;
    private static final int USUAL_PAGE = 100;
    private static final int LONGEST_PAGE = 1000;

    private final Offer offer;
    private final Answers answers;
    private final Admission admission;
    private final Semaphore memory = new Semaphore(64 << 20);

    Routes(Offer offer, Admission admission) {
        this.offer = offer;
        this.admission = admission;
        answers = new Answers(offer);
    }

    @Override
    @NonNullByDefault({})
    public boolean handle(Request request, Response response, Callback done) throws IOException {
        byte[] body;
        try {
            admission.check(request);
            body = answer(request, response);
        } catch (Refusal refusal) {
            body = refuse(response, refusal.status(), refusal);
        } catch (InputException e) {
            body = refuse(response, HttpStatus.BAD_REQUEST_400, e);
        } catch (PluginException e) {
            body = refuse(response, HttpStatus.INTERNAL_SERVER_ERROR_500, e);
        }
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, "application/json")
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("X-Content-Type-Options", "nosniff");
        response.write(true, ByteBuffer.wrap(body), done);
        return true;
    }

    private byte[] answer(Request request, Response response) throws IOException {
        String path = request.getHttpURI().getPath();
        Fields query = Request.extractQueryParameters(request);
        Matcher predict = PREDICT.matcher(path);
        String method = predict.matches() ? "POST" : "GET";
        if (!request.getMethod().equals(method)) {
            response.getHeaders().put(HttpHeader.ALLOW, method);
            throw new Refusal(
                    HttpStatus.METHOD_NOT_ALLOWED_405,
                    "This route takes " + method + ". GET /v1/openapi.json describes all routes.");
        }
        if (predict.matches()) {
            return predict(
                    URLDecoder.decode(predict.group(1).replace("+", "%2B"), StandardCharsets.UTF_8), request, query);
        }
        return switch (path) {
            case "/v1/models" -> Json.of(answers.models());
            case "/v1/latest" -> Json.of(answers.latest());
            case "/v1/results" ->
                results(whole(query, "after", 0, 0, Long.MAX_VALUE), (int)
                        whole(query, "limit", USUAL_PAGE, 1, LONGEST_PAGE));
            case "/v1/health" -> {
                response.setStatus(offer.isAlive() ? HttpStatus.OK_200 : HttpStatus.SERVICE_UNAVAILABLE_503);
                yield Json.of(answers.health());
            }
            case "/v1/openapi.json" -> {
                try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream("openapi.json"))) {
                    yield in.readAllBytes();
                }
            }
            default ->
                throw new Refusal(
                        HttpStatus.NOT_FOUND_404, "There is no such route. GET /v1/openapi.json describes all routes.");
        };
    }

    private byte[] results(long after, int most) throws IOException {
        try {
            return Json.of(answers.results(after, most));
        } catch (InputException unreadable) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, String.valueOf(unreadable.getMessage()));
        }
    }

    private byte[] predict(String name, Request request, Fields query) throws IOException {
        Published model = offer.model(name)
                .orElseThrow(() -> new Refusal(
                        HttpStatus.NOT_FOUND_404,
                        "No model \"" + name + "\" is on offer. GET /v1/models lists those that are."));
        String type = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "")
                .replaceFirst(";.*", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (!type.equals("text/csv") && !type.equals("application/json")) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
                    "Send the spectra with the Content-Type text/csv or application/json.");
        }
        Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>(model.warnings()));
        SentSpectra sent = new SentSpectra(
                Optional.ofNullable(query.getValue("unit")), Optional.ofNullable(query.getValue("signal")));
        try (Upload upload = new Upload(memory)) {
            byte[] body = upload.read(request);
            Spectra spectra =
                    type.equals("text/csv") ? sent.fromCsv(body, notes::add) : sent.fromJson(body, model.analyser());
            if (spectra.count() > MOST_SPECTRA) {
                throw new Refusal(
                        HttpStatus.PAYLOAD_TOO_LARGE_413,
                        "A request may have " + MOST_SPECTRA + " spectra. Send fewer at a time.");
            }
            return Json.of(
                    Answers.predictions(model, model.analyser().analyse(spectra, notes::add, Progress.NONE), notes));
        }
    }

    private static long whole(Fields query, String name, long usual, long least, long most) {
        String text = Objects.requireNonNullElse(query.getValue(name), String.valueOf(usual));
        long number = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
        if (number < least || number > most) {
            throw new InputException("\"" + name + "\" takes a whole number from " + least
                    + (most < Long.MAX_VALUE ? " to " + most : "") + ".");
        }
        return number;
    }

    private static byte[] refuse(Response response, int status, RuntimeException cause) throws IOException {
        response.setStatus(status);
        if (status == HttpStatus.UNAUTHORIZED_401) {
            response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Basic realm=\"Specwright\"");
        } else if (status == HttpStatus.TOO_MANY_REQUESTS_429 || status == HttpStatus.SERVICE_UNAVAILABLE_503) {
            response.getHeaders().put(HttpHeader.RETRY_AFTER, 1);
        }
        return Json.of(Map.of("error", String.valueOf(cause.getMessage())));
    }
}

package org.specwright.service.http.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.records.Sql;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.LineCsv;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Published;
import org.specwright.service.Family;
import org.specwright.service.LiveValue;
import org.specwright.service.Offer;

/** The bodies of the answers. Their keys are a promise to other programs. */
record Answers(Offer offer) {
    Map<String, Object> models() {
        return Map.of(
                "models",
                offer.families().stream()
                        .flatMap(family -> family.newest().map(model -> described(family, model)).stream())
                        .toList());
    }

    static Map<String, Object> predictions(Published model, List<Result> results, Collection<String> notes) {
        List<ResultColumn> columns = model.analyser().table().columns();
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("model", named(model.version()));
        answer.put(
                "results",
                results.stream()
                        .map(result -> {
                            Map<String, Object> cells = new LinkedHashMap<>();
                            columns.forEach(column -> cells.put(
                                    column.heading(),
                                    column instanceof ResultColumn.Numeric numeric
                                            ? (Object) numeric.number(result)
                                            : column.text(result)));
                            return cells;
                        })
                        .toList());
        answer.put("warnings", notes);
        return answer;
    }

    Map<String, Object> results(long after, int most) {
        List<Line> lines = offer.results(after, most);
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put(
                "results",
                lines.stream()
                        .map(line -> {
                            Map<String, Object> cells = new LinkedHashMap<>(Map.of("id", line.id()));
                            Iterator<Object> values = LineCsv.cells(line).iterator();
                            LineCsv.COLUMNS.forEach(column -> cells.put(column, values.next()));
                            cells.put(
                                    "unit",
                                    line.outcome()
                                            .estimate()
                                            .map(own -> own.notation().unit())
                                            .orElse(""));
                            cells.put("fields", line.sample().fields());
                            return cells;
                        })
                        .toList());
        answer.put("next", lines.isEmpty() ? after : lines.get(lines.size() - 1).id());
        return answer;
    }

    Map<String, Object> latest() {
        List<Map<String, Object>> all = new ArrayList<>();
        for (Family family : offer.families()) {
            for (String channel : offer.channels(family)) {
                List<LiveValue> values = offer.values(family, channel);
                values.get(0).line().ifPresent(line -> all.add(live(family, line, values)));
            }
        }
        return Map.of("latest", all);
    }

    Map<String, Object> health() {
        List<String> troubles = offer.troubles();
        return new TreeMap<>(Map.of(
                "status",
                !offer.isAlive() ? "fault" : troubles.isEmpty() ? "ok" : "degraded",
                "project",
                offer.project(),
                "heartbeat",
                offer.heartbeat(),
                "troubles",
                troubles));
    }

    private static Map<String, Object> live(Family family, Line line, List<LiveValue> values) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (int i = 0; i < family.properties().size(); i++) {
            LiveValue value = values.get(i + 1);
            properties.put(
                    family.properties().get(i),
                    new TreeMap<>(Map.of(
                            "value",
                            value.number(Estimate::predicted),
                            "lower",
                            value.number(Estimate::lower),
                            "upper",
                            value.number(Estimate::upper),
                            "unit",
                            value.estimate().map(own -> own.notation().unit()).orElse(""),
                            "flags",
                            value.flags(),
                            "status",
                            Words.of(value.quality()))));
        }
        return new TreeMap<>(Map.of(
                "model",
                named(line.outcome().model()),
                "channel",
                line.sample().channelOrFirst(),
                "measurement",
                line.measurement(),
                "time",
                Sql.TIME.format(line.sample().time()),
                "sample",
                line.sample().name(),
                "result",
                line.outcome().headline(),
                "verdict",
                Words.of(line.outcome().verdict()),
                "status",
                Words.of(values.get(0).quality()),
                "properties",
                properties));
    }

    private static Map<String, Object> described(Family family, Published model) {
        Analyser analyser = model.analyser();
        Map<String, Object> facts = named(model.version());
        facts.put(
                "versions",
                family.versions().stream().map(each -> each.version().name()).toList());
        facts.put("description", analyser.description());
        facts.put("properties", analyser.quantities());
        facts.put("columns", analyser.columns());
        facts.put("signal", Words.of(analyser.inputSignal()));
        facts.put("unit", analyser.inputAxis().unit().plainSymbol());
        facts.put(
                "axis", Arrays.stream(analyser.inputAxis().positions()).boxed().toList());
        facts.put("warnings", model.warnings());
        return facts;
    }

    private static Map<String, Object> named(ModelVersion version) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", version.family());
        facts.put("version", version.number());
        facts.put("sha256", version.sha256());
        facts.put("publishedAs", version.name());
        return facts;
    }
}
